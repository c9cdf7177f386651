import { Random } from "@wc/engine";
import { expect, test } from "vitest";
import { Loading } from "../../src/mechanisms/loading.js";
import { StartSites } from "../../src/mechanisms/translation/start-sites.js";

// Protein 1 is on two units, protein 3 is knocked out, and unit 1 encodes nothing.
const frames = {
  starts: Int32Array.of(0, 3, 3, 5, 6),
  proteins: Int32Array.of(0, 3, 1, 1, 3, 2),
  offsets: Int32Array.of(0, 100, 200, 30, 150, 10),
};
const efficiencies = Float64Array.of(1, 0.4, 9, 0);

const random = new Random(1);
const column = (below) => Int32Array.from({ length: 37 }, () => random.integer(below));
const rnas = {
  size: 37,
  ids: column(1).map((_, row) => 500 - row),
  columns: {
    TU_index: column(4),
    transcript_length: column(8).map((step) => 50 * step),
    is_full_transcript: new Uint8Array(37),
    can_translate: column(5).map(Math.sign),
  },
};

rnas.columns.transcript_length.forEach(
  (length, row) => (rnas.columns.is_full_transcript[row] = length > 200),
);

/** The plain way: every frame of every RNA in turn. */
const listed = [...rnas.ids].flatMap((id, row) => {
  const { TU_index, transcript_length, can_translate } = rnas.columns;
  return [...frames.proteins.keys()]
    .filter(
      (frame) => frame >= frames.starts[TU_index[row]] && frame < frames.starts[TU_index[row] + 1],
    )
    .filter((frame) => can_translate[row] && frames.offsets[frame] < transcript_length[row])
    .map((frame) => ({ id, protein: frames.proteins[frame], offset: frames.offsets[frame] }));
});

test.each([
  ["with room for all", 1e6],
  ["when the best protein is crowded", 4000],
])("starts fall on the listed sites in the shares that loading gives, %s", (_, startsPerCopy) => {
  const sites = new StartSites(frames, efficiencies);
  const loading = new Loading(new Float64Array(4).fill(1));
  sites.find(rnas, loading.copies);
  expect(loading.copies).toEqual(
    loading.copies.map((_, i) => listed.filter(({ protein }) => protein === i).length),
  );

  const weight = listed.reduce((sum, { protein }) => sum + efficiencies[protein], 0);
  loading.target.set(
    efficiencies.map((efficiency, i) => (efficiency * loading.copies[i]) / weight),
  );
  const count = loading.plan(
    { free: 60_000, activeFraction: 1, stepsPerDuration: 1, startsPerCopy },
    random,
  );
  expect(loading.overcrowded[2]).toBe(Number(startsPerCopy < 1e6));
  const starts = sites.draw(rnas, count, (loading.maxShare * weight) / loading.relief, random);

  const drawn = new Map(listed.map(({ id, protein, offset }) => [`${id} ${protein} ${offset}`, 0]));
  for (let k = 0; k < count; k++) {
    const site = `${starts.mRNA_index[k]} ${starts.protein_index[k]} ${starts.pos_on_mRNA[k]}`;
    drawn.set(site, drawn.get(site) + 1);
  }
  expect(drawn.size).toBe(listed.length);
  [...drawn.values()].forEach((found, site) => {
    const { protein } = listed[site];
    const expected = (count * loading.actual[protein]) / loading.copies[protein];
    expect(Math.abs(found - expected)).toBeLessThanOrEqual(4 * Math.sqrt(expected));
  });
});
