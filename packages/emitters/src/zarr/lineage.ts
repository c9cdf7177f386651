import { InputError } from "@wc/units";
import { type CellIdentity, generationOf } from "../layout.js";
import type { Storage } from "../storage/storage.js";
import { Tasks } from "../tasks.js";
import type { ZarrFormat } from "./dtype.js";
import { Hierarchy } from "./hierarchy.js";
import { generationIn, generationNames, lineageFolder } from "./names.js";

/** The lineage's metadata, having checked that `generation` is the next for it. */
export async function openForGeneration(
  group: Storage,
  generation: number,
  format: ZarrFormat,
): Promise<Hierarchy> {
  const refuse = (problem: string): never => {
    throw new InputError(`Cannot write generation ${generation} to ${group.location}: ${problem}`);
  };
  if (generation === 1) {
    for await (const { key } of group.list()) {
      refuse(`it already holds ${key}. Choose another experiment id, or remove the folder.`);
    }
    return new Hierarchy(format);
  }
  const hierarchy = await Hierarchy.load(group);
  const mother = generationNames(generation - 1);
  if (!hierarchy?.array(mother.time))
    return refuse("its mother is not there. Record the lineage from its founder on.");
  if (hierarchy.attributes("")[mother.divided] !== true)
    refuse("its mother is not marked as having divided.");
  if (hierarchy.format !== format)
    refuse(`the earlier ones are in Zarr format ${hierarchy.format}, not ${format}.`);
  if (generationNames(generation).settings in hierarchy.attributes("")) {
    refuse("it is there already. Choose another experiment id, or resume this one.");
  }
  return hierarchy;
}

/** Removes a cell and its descendants from their lineage, so that they can be written again. */
export async function removeGenerations(experiment: Storage, cell: CellIdentity): Promise<void> {
  const group = experiment.at(lineageFolder(cell));
  const first = generationOf(cell);
  if (first === 1) {
    await Promise.all(["zarr.json", ".zmetadata", ".zattrs"].map((key) => group.remove(key)));
    return experiment.removeFolder(lineageFolder(cell));
  }
  const hierarchy = await Hierarchy.load(group);
  if (!hierarchy) return;
  const stays = (key: string): boolean => generationIn(key) < first;
  for (const key of hierarchy.documents.keys()) if (!stays(key)) hierarchy.documents.delete(key);
  hierarchy.setGroup(
    "",
    Object.fromEntries(Object.entries(hierarchy.attributes("")).filter(([key]) => stays(key))),
  );
  for (const [key, text] of [hierarchy.consolidated(), ...hierarchy.takeChanges()])
    await group.write(key, text);

  const folders = new Set<string>();
  for await (const { key } of group.list()) {
    if (!stays(key)) folders.add(key.replace(/(=\d+)\/.*/, "$1"));
  }
  const removals = new Tasks(4);
  for (const folder of folders) removals.add(() => group.removeFolder(folder));
  await removals.finished();
}
