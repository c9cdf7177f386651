import type { Schedule } from "../emit/recorder.js";
import { StructuralWrite } from "../run/changes.js";
import type { Cohort } from "../run/cohort.js";
import { StopWrite } from "../run/context.js";
import type { Instance } from "../run/instance.js";
import type { World } from "../run/world.js";
import type { Slot, Write } from "../stores/store.js";
import { type Branch, Leaf, instancesUnder } from "../tree/node.js";
import { Catalog } from "./catalog.js";
import type {
  SavedSimulation,
  SavedBranch,
  SavedCohort,
  SavedInstance,
  SavedLeaf,
  SavedWrite,
} from "./format.js";
import { Freezer } from "./freeze.js";

export function saveCheckpoint(
  world: World,
  schedule: Schedule,
  experimentId: string,
): SavedSimulation {
  const { time, step, droppedUpdates, scheduler, settings } = world;
  const catalog = new Catalog(settings);
  const freezer = new Freezer(catalog);
  const instances = instancesUnder(world.root);
  // First, because the stores may use functions that only these definitions' ports hold.
  for (const { definition, id } of instances) freezer.definition(definition, id);
  const cohorts: SavedCohort[] = [];
  const positions = new Map<Cohort | undefined, number>();
  const lists = { idle: scheduler.idle, asleep: scheduler.asleep, running: scheduler.agenda.all() };
  for (const status of ["idle", "asleep", "running"] as const) {
    for (const cohort of lists[status]) {
      const { clock, finish, anchor, ticks, interval } = cohort;
      positions.set(cohort, cohorts.push({ status, clock, finish, anchor, ticks, interval }) - 1);
    }
  }
  const { timePrecision, emitStep, compatibility } = settings;
  return {
    version: 1,
    experimentId,
    time,
    step,
    stopped: freezer.freeze(world.stopped, "the reason for stopping"),
    droppedUpdates,
    random: world.random.save(),
    settings: { timePrecision, emitStep, compatibility },
    schedule: { ...schedule },
    model: catalog.names,
    root: saveBranch(world.root, freezer),
    previousPass: world.flow.previous,
    cohorts,
    instances: instances.map((one) => saveInstance(one, positions.get(one.cohort), freezer)),
    definitions: freezer.definitions,
    shared: freezer.shared,
  };
}

function saveBranch(
  { key, name, children, templates, divider, emit }: Branch,
  freezer: Freezer,
): SavedBranch {
  return {
    key,
    children: Array.from(children.values(), (child) =>
      child instanceof Leaf ? saveLeaf(child, freezer) : saveBranch(child, freezer),
    ),
    templates: templates && freezer.share(templates, name),
    divider: freezer.freeze(divider, name),
    emit,
  };
}

function saveLeaf(
  { key, name, spec, declarer, pinned, inherited, store }: Leaf,
  freezer: Freezer,
): SavedLeaf {
  return {
    key,
    spec: freezer.share(spec, name),
    declarer: freezer.freeze(declarer, name),
    pinned,
    inherited,
    value: freezer.freeze(store.save(), name),
  };
}

function saveInstance(
  instance: Instance,
  cohort: number | undefined,
  freezer: Freezer,
): SavedInstance {
  const { id, path, wires, after, depth, born, birthplace, world } = instance;
  world.current = instance;
  const memory = instance.hooks.save?.();
  world.current = undefined;
  return {
    path,
    definition: freezer.definition(instance.definition, id),
    wires: wires && freezer.share(wires, id),
    after,
    depth,
    cohort,
    born,
    birthplace,
    random: instance.stream?.save(),
    memory: freezer.freeze(memory, `what ${id} saves`),
    writes: instance.writes().map((write) => saveWrite(write, `an update of ${id}`, freezer)),
  };
}

function saveWrite(write: Write, owner: string, freezer: Freezer): SavedWrite {
  if (write instanceof StopWrite) return { stop: freezer.freeze(write.reason, owner) };
  if (write instanceof StructuralWrite) {
    return {
      branch: write.branch.path,
      rest: write.rest,
      change: freezer.freeze(write.change, owner),
    };
  }
  const slot = write as Slot;
  return { store: slot.store.leaf.path, update: freezer.freeze(slot.save(), owner) };
}
