import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { KNOWLEDGE_BASE } from "@wc/ecoli";
import { loadParameters, locateKnowledgeBase, openKnowledgeBase, planFit } from "@wc/ecoli/node";
import { scratchFolder } from "@wc/testing";
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { dataFolder } from "../../src/node/locate.js";
import { editedContents, type Edits } from "../knowledge-base/miniature.js";

let scratch: string;
beforeEach(() => {
  scratch = scratchFolder();
  vi.stubEnv("WC_CACHE", join(scratch, "cache"));
  vi.stubEnv("WC_KB", undefined);
});
afterEach(() => vi.unstubAllEnvs());

function folderOf(edits: Edits = {}, name = "my kb") {
  for (const [path, content] of Object.entries(editedContents(edits))) {
    mkdirSync(dirname(join(scratch, name, path)), { recursive: true });
    writeFileSync(join(scratch, name, path), content);
  }
  return join(scratch, name);
}

describe("the cache", () => {
  it("serves the second fit, unchanged", async () => {
    const kb = folderOf();
    const [first, second] = [await planFit({ kb }).run(), await planFit({ kb }).run()];
    expect([first.wasCached, second.wasCached]).toEqual([false, true]);
    expect(second.parameters).toEqual(first.parameters);
    expect(first.parameters.source.name).toBe("my kb");
  });

  it("is keyed by contents and options, and not by place", () => {
    const keys = [
      planFit({ kb: folderOf() }),
      planFit({ kb: folderOf({}, "elsewhere/my kb"), newGenes: "off" }),
      planFit({ kb: folderOf(), newGenes: "gfp" }),
      planFit({ kb: folderOf({ "parameters.tsv": ["1100", "1101"] }) }),
      planFit({ kb: folderOf({ "genes_removed.tsv": "id" }) }),
    ].map(({ key }) => key);
    expect(keys[1]).toBe(keys[0]);
    expect(new Set(keys).size).toBe(4);
  });

  it("fits the files as they were when the key was taken", async () => {
    const planned = planFit({ kb: folderOf() });
    folderOf({ "parameters.tsv": ["1100", "1101"] });
    expect((await planned.run()).parameters.constants.density).toBe(1100);
  });

  it("notices any change to a folder that it has known for long", async () => {
    const kb = folderOf();
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 60_000 });
    onTestFinished(() => void vi.useRealTimers());
    const first = planFit({ kb });
    const { key } = first;
    rmSync((await first.run()).file);
    const recalled = planFit({ kb });
    expect(recalled.key).toBe(key);

    // The same size and the same time of modification.
    const table = join(kb, "parameters.tsv");
    const { atime, mtime } = statSync(table);
    await sleep(20);
    writeFileSync(table, readFileSync(table, "utf8").replace("1100", "1101"));
    utimesSync(table, atime, mtime);
    await expect(recalled.run()).rejects.toThrow("The knowledge base changed as the run began");
    expect(planFit({ kb }).key).toBe(planFit({ kb, cache: false }).key);
    expect(planFit({ kb }).key).not.toBe(key);
  });

  it("replaces a damaged entry", async () => {
    const kb = folderOf();
    const { file, parameters } = await planFit({ kb }).run();
    writeFileSync(file!, readFileSync(file!).fill(7, 5000, 5010));
    expect(await planFit({ kb }).run()).toEqual({ file, parameters, wasCached: false });
    expect((await planFit({ kb }).run()).wasCached).toBe(true);
  });

  it("fits all the same when it cannot be written, and says so", async () => {
    writeFileSync(join(scratch, "cache"), "a file in the folder's place");
    const onProgress = vi.fn();
    const { file, parameters } = await planFit({ kb: folderOf(), onProgress }).run();
    expect([file, parameters.monomers.ids.length]).toEqual([undefined, 214]);
    expect(onProgress).toHaveBeenLastCalledWith(expect.stringMatching(/not cached.*WC_CACHE/));
  });

  it("keeps the twenty latest fits, and leaves other files alone", async () => {
    const fits = join(scratch, "cache/fits");
    mkdirSync(fits, { recursive: true });
    for (let i = 0; i < 25; i++) writeFileSync(join(fits, `${i}-0.cbor`), "");
    writeFileSync(join(fits, "mine.cbor"), "");
    const { file } = await planFit({ kb: folderOf() }).run();
    const left = readdirSync(fits).map((name) => join(fits, name));
    expect(left).toHaveLength(21);
    expect(left).toEqual(expect.arrayContaining([file, join(fits, "mine.cbor")]));
  });
});

describe("choosing a knowledge base", () => {
  it("takes the option, else $WC_KB, else the fetched one, else the compact one", () => {
    expect(locateKnowledgeBase()).toEqual({ path: undefined, chosenBy: "default" });
    const fetched = join(dataFolder(), "ecoli-kb");
    mkdirSync(fetched, { recursive: true });
    expect(locateKnowledgeBase()).toEqual({ path: fetched, chosenBy: "fetch" });
    vi.stubEnv("WC_KB", "mine");
    expect(locateKnowledgeBase()).toEqual({ path: "mine", chosenBy: "WC_KB" });
    expect(locateKnowledgeBase("other")).toEqual({ path: "other", chosenBy: "option" });
    expect(locateKnowledgeBase("compact")).toEqual({ path: undefined, chosenBy: "option" });
  });

  it("reads gzipped files as it does plain ones", async () => {
    const kb = folderOf();
    const plain = await loadParameters({ kb });
    const genome = join(kb, "sequence.fasta");
    writeFileSync(`${genome}.gz`, gzipSync(readFileSync(genome)));
    rmSync(genome);
    expect(await loadParameters({ kb })).toEqual(plain);
    writeFileSync(`${genome}.gz`, readFileSync(`${genome}.gz`).subarray(0, 100));
    await expect(loadParameters({ kb })).rejects.toThrow(
      `${genome}.gz: The gzip archive is cut short`,
    );
  });

  it("reads a packed file as it does its folder", async () => {
    const [kb, packed] = [folderOf(), join(scratch, "kb.cbor")];
    writeFileSync(packed, KNOWLEDGE_BASE.encode(await openKnowledgeBase({ kb })));
    expect(await loadParameters({ kb: packed })).toEqual(await loadParameters({ kb }));
  });

  it("takes new genes from a folder of the user's", async () => {
    const [kb, newGenes] = [folderOf(), join(scratch, "reporter")];
    renameSync(join(kb, "new_gene_data/gfp"), newGenes);
    expect((await loadParameters({ kb, newGenes })).source.name).toBe("my kb + reporter");
  });

  it("says what is wrong with a path", async () => {
    const kb = folderOf({}, "ecoli-kb");
    await expect(loadParameters({ kb: scratch })).rejects.toThrow(`Did you mean ${kb}?`);
    await expect(loadParameters({ kb: join(kb, "genes.tsv") })).rejects.toThrow("Name its folder");
    vi.stubEnv("WC_KB", join(scratch, "gone"));
    await expect(loadParameters()).rejects.toThrow(/^\$WC_KB: There is no knowledge base at/);
  });
});
