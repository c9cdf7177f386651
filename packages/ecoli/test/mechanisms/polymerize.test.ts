import { Random } from "@wc/engine";
import { describe, expect, test } from "vitest";
import { Chains } from "../../src/mechanisms/transcription/chains.js";
import { polymerize } from "../../src/mechanisms/transcription/polymerize.js";
import { Polymerizer } from "../../src/mechanisms/translation/polymerizer.js";

function chainsAt(positions, advances) {
  const chains = new Chains();
  chains.resize(positions.length);
  chains.positions.set(positions);
  chains.advances.set(advances);
  return chains;
}

const polymerizers = new Map();

/** Makes the span of each chain a protein of its own, with one ribosome at its start. */
function asPeptides(letters, { size, positions, advances }) {
  const proteins = Int32Array.from({ length: size }, (_, chain) => chain);
  const spans = Array.from(proteins, (k) => [
    ...letters.subarray(positions[k], positions[k] + advances[k]),
  ]);
  let end = 0;
  const starts = Int32Array.of(0, ...spans.map((span) => (end += span.length)));
  const key = JSON.stringify(spans);
  if (!polymerizers.has(key)) {
    polymerizers.clear();
    polymerizers.set(key, new Polymerizer({ starts, letters: Uint8Array.from(spans.flat()) }));
  }
  const peptides = { size, proteins, lengths: new Int32Array(size), places: new Int32Array(size) };
  return { polymerizer: polymerizers.get(key), peptides };
}

const versions = {
  plain: (letters, chains, rounds, stock, random) =>
    polymerize(letters, chains, Array(chains.size).fill(rounds), stock, random),
  fast(letters, chains, rounds, stock, random) {
    const { polymerizer, peptides } = asPeptides(letters, chains);
    polymerizer.run(peptides, rounds, stock, random);
    chains.advances.set(peptides.lengths);
  },
};

function randomCase(seed) {
  const random = new Random(seed);
  const alphabet = 2 + random.integer(20);
  const rounds = 1 + random.integer(70);
  const letters = Uint8Array.from({ length: 500 }, () => random.integer(alphabet));
  const positions = Array.from({ length: 40 }, () => random.integer(500));
  const limits = positions.map((at) => Math.min(rounds, 500 - at));
  const fair = (40 * rounds) / alphabet;
  const stock = Float64Array.from({ length: alphabet }, () => random.integer(Math.ceil(2 * fair)));
  return { letters, rounds, positions, limits, stock };
}

describe.each(Object.entries(versions))("%s polymerisation", (_, run) => {
  test("uses exactly the letters passed, and stops a chain only for want of its next one", () => {
    for (let seed = 0; seed < 200; seed++) {
      const { letters, rounds, positions, limits, stock } = randomCase(seed);
      const chains = chainsAt(positions, limits);
      const left = stock.slice();
      run(letters, chains, rounds, left, new Random(seed));
      const used = new Float64Array(stock.length);
      positions.forEach((at, chain) => {
        const advance = chains.advances[chain];
        for (const letter of letters.subarray(at, at + advance)) used[letter]++;
        expect(advance).toBeLessThanOrEqual(limits[chain]);
        if (advance < limits[chain]) expect(left[letters[at + advance]]).toBe(0);
      });
      expect(left).toEqual(stock.map((count, letter) => count - used[letter]));
      expect(Math.min(...left)).toBeGreaterThanOrEqual(0);
    }
  });

  test("gives the last monomer to each asker equally often", () => {
    const random = new Random(1);
    const wins = [0, 0, 0];
    for (let trial = 0; trial < 3000; trial++) {
      const chains = chainsAt([0, 0, 0], [2, 2, 2]);
      run(Uint8Array.of(0, 1), chains, 2, Float64Array.of(3, 1), random);
      wins[chains.advances.indexOf(2)]++;
    }
    // Four standard deviations of Binomial(3000, 1/3).
    for (const count of wins) expect(Math.abs(count - 1000)).toBeLessThan(104);
  });

  test("serves an earlier round before a later one", () => {
    const chains = chainsAt([0, 2], [3, 1]);
    run(Uint8Array.of(0, 0, 1), chains, 3, Float64Array.of(9, 1), new Random(1));
    expect([...chains.advances.subarray(0, 2)]).toEqual([2, 1]);
  });
});

test("the fast version advances each chain as far as the plain one does, on average", () => {
  const trials = 300;
  for (const seed of [3, 4, 5]) {
    const { letters, rounds, positions, limits, stock } = randomCase(seed);
    const [plain, fast] = Object.values(versions).map((run) => {
      const random = new Random(7);
      const [sums, squares] = [positions.map(() => 0), positions.map(() => 0)];
      for (let trial = 0; trial < trials; trial++) {
        const chains = chainsAt(positions, limits);
        run(letters, chains, rounds, stock.slice(), random);
        positions.forEach((_, chain) => {
          sums[chain] += chains.advances[chain] / trials;
          squares[chain] += chains.advances[chain] ** 2 / trials;
        });
      }
      return sums.map((mean, chain) => ({ mean, variance: Math.abs(squares[chain] - mean ** 2) }));
    });
    plain.forEach(({ mean, variance }, chain) => {
      const error = Math.sqrt((variance + fast[chain].variance) / trials);
      expect(Math.abs(mean - fast[chain].mean)).toBeLessThan(4.5 * error + 1e-9);
    });
  }
});

test("a slower chain gets its share of a scarce monomer, in proportion to its speed", () => {
  const chains = chainsAt([0, 0], [80, 40]);
  polymerize(new Uint8Array(80), chains, [80, 40], Float64Array.of(60), new Random(1));
  expect([...chains.advances.subarray(0, 2)]).toEqual([40, 20]);
});

describe("thousands of ribosomes", () => {
  const random = new Random(11);
  const starts = Int32Array.from({ length: 61 }, (_, protein) => 7 * protein ** 2);
  const letters = Uint8Array.from({ length: starts[60] }, () => random.integer(21));
  const polymerizer = new Polymerizer({ starts, letters }, 512);
  const lengthOf = (protein) => starts[protein + 1] - starts[protein];

  function ribosomes(size) {
    const proteins = Int32Array.from({ length: size }, () => random.integer(60));
    const lengths = proteins.map((protein) => random.integer(lengthOf(protein)));
    return { size, proteins, lengths, places: lengths.map((length) => 5 + 3 * length) };
  }

  test.each([
    [0, 22],
    [3000, 0],
    [512, 8],
    [5001, 22],
    [700, 300],
  ])(
    "%i of them, over %i rounds, are surveyed, moved and reported as a walk finds",
    (size, rounds) => {
      const before = ribosomes(size);
      const ahead = new Float64Array(21);
      before.proteins.forEach((protein, row) => {
        const rest = letters.subarray(starts[protein] + before.lengths[row], starts[protein + 1]);
        for (const letter of rest.subarray(0, rounds)) ahead[letter]++;
      });
      const demand = polymerizer.survey(before, rounds, 21);
      expect(
        ahead.map((_, letter) => demand.reduce((sum, round) => sum + round[letter], 0)),
      ).toEqual(ahead);

      const [informed, uninformed] = [demand, undefined].map((demand) => {
        const peptides = structuredClone(before);
        const stock = ahead.map((count, letter) => Math.floor(count * (0.6 + letter / 40)));
        const { begun, finished } = polymerizer.run(peptides, rounds, stock, new Random(1), demand);
        return { ...peptides, stock, begun, finished: [...finished] };
      });
      expect(informed).toEqual(uninformed);

      const { proteins, lengths } = informed;
      const rows = [...proteins.keys()];
      const isDone = (row) => lengths[row] === lengthOf(proteins[row]);
      expect(informed).toMatchObject({
        finished: rows.filter(isDone),
        begun: rows.filter((row) => before.lengths[row] === 0 && lengths[row] > 0).length,
        places: lengths.map((length) => 5 + 3 * length),
      });
    },
  );
});
