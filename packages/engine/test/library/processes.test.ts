import {
  Random,
  StochasticSolver,
  counts,
  growingCell,
  growth,
  memoryEmitter,
  nest,
  ode,
  reactions,
  scalar,
  simulate,
  text,
  timeline,
  using,
} from "@wc/engine";
import { describe, expect, it } from "vitest";

function moments(values) {
  const mean = values.reduce((a, b) => a + b) / values.length;
  return {
    mean,
    variance: values.reduce((sum, x) => sum + (x - mean) ** 2, 0) / (values.length - 1),
  };
}

describe.each(["explicit", "stiff"])("ode, %s", (method) => {
  it("follows the logistic curve", () => {
    const logistic = ode({
      method,
      variables: { n: 1, capacity: 100 },
      params: { rate: 1 },
      derivative: ({ n, capacity }, { params }) => ({ n: params.rate * n * (1 - n / capacity) }),
    });
    const sim = simulate({ processes: { logistic: logistic.with({ rate: 0.5 }) } }).run(10);
    expect(sim.get("n") / (100 / (1 + 99 * Math.exp(-5)))).toBeCloseTo(1, 5);
    expect(sim.get("capacity")).toBe(100);
  });

  it("names a variable that diverges", () => {
    const bomb = ode({
      method,
      variables: { calm: 1, x: 1 },
      derivative: ({ x }) => ({ x: x * x }),
      timeStep: 2,
    });
    expect(() => simulate({ processes: { bomb } }).run(2)).toThrow(
      /^bomb, at time 0: .*"x" diverges/,
    );
  });
});

describe.each(["exact", "tauLeap"])("reactions, %s", (method) => {
  const dimerise = reactions({
    method,
    reactions: { bind: { reactants: { monomer: 2 }, products: { dimer: 1 }, rate: 0.1 } },
  });

  it("ends nine monomers at one, never below zero", () => {
    for (let seed = 0; seed < 20; seed++) {
      const emitter = memoryEmitter();
      simulate({
        processes: { dimerise },
        state: { molecules: { monomer: 9 } },
        seed,
        emitter,
      }).run(80);
      const { values } = emitter.series("molecules");
      for (const [monomers, dimers] of values)
        expect(monomers >= 1 && monomers + 2 * dimers === 9).toBe(true);
      expect([...values.at(-1)]).toEqual([1, 4]);
    }
  });

  it("decays a population binomially", () => {
    const n = method === "exact" ? 200 : 1e6;
    const solver = new StochasticSolver({
      size: 1,
      reactions: [{ reactants: [[0, 1]], rate: 0.5 }],
      method,
      epsilon: 0.002,
    });
    const random = new Random(1);
    const { mean, variance } = moments(
      Array.from({ length: 400 }, () => {
        const molecules = Float64Array.of(n);
        solver.advance(molecules, 1, random);
        return molecules[0];
      }),
    );
    const p = Math.exp(-0.5);
    // A leap's error in the mean is of the order of epsilon.
    expect(Math.abs(mean / (n * p) - 1)).toBeLessThan(method === "exact" ? 0.012 : 0.001);
    expect(Math.abs(variance / (n * p * (1 - p)) - 1)).toBeLessThan(0.25);
  });

  it("settles birth and death at a Poisson distribution", () => {
    const level = method === "exact" ? 20 : 2000;
    const emitter = memoryEmitter();
    const expression = reactions({
      method,
      epsilon: 0.005,
      timeStep: 4,
      reactions: {
        make: { products: { mRNA: 1 }, reads: ["gene"], rate: ({ gene }) => (level * gene) / 2 },
        decay: { reactants: { mRNA: 1 }, rate: 1 },
      },
    });
    simulate({
      processes: { expression },
      state: { molecules: { gene: 2, mRNA: level } },
      emitter,
    }).run(2400);
    const { mean, variance } = moments(emitter.series("molecules", "mRNA").values);
    expect(Math.abs(mean - level)).toBeLessThan(4 * Math.sqrt(level / 600));
    expect(Math.abs(variance / level - 1)).toBeLessThan(0.2);
  });

  it("shares a substrate with a rival without overdrawing it", () => {
    const to = (product) =>
      reactions({
        method,
        molecules: counts(),
        reactions: { r: { reactants: { S: 1 }, products: { [product]: 1 }, rate: 3 } },
      });
    const schema = { molecules: counts({ labels: ["other", "S", "A", "B"] }) };
    const [, s, a, b] = simulate({
      processes: { a: to("A"), b: to("B") },
      schema,
      state: { molecules: { S: 5000 } },
    })
      .run(20)
      .get("molecules");
    expect([s, a + b]).toEqual([0, 5000]);
    expect(Math.abs(a - b)).toBeLessThan(300);
  });

  it("loses only the events that needed the molecule for which it has a rival", () => {
    const molecules = counts({ labels: ["S", "A", "B", "R", "C", "D"] });
    const step = (from, to, rate) => ({ reactants: { [from]: 1 }, products: { [to]: 1 }, rate });
    const network = {
      take: step("S", "A", 5),
      back: step("A", "S", 1),
      on: step("A", "B", 5),
      apart: step("C", "D", 0.01),
    };
    const run = (rate) =>
      simulate({
        processes: {
          own: reactions({ method, molecules, reactions: network }),
          rival: reactions({ method, molecules, reactions: { take: step("S", "R", rate) } }),
        },
        state: { molecules: { S: 1000, C: 100_000 } },
      })
        .run(1)
        .get("molecules");
    const [[s, a, b, r, , d], alone] = [run(5), run(0)];
    expect(s + a + b + r).toBe(1000);
    expect(Math.abs(r - 500)).toBeLessThan(30);
    expect(s).toBeLessThan(5);
    expect(d).toBe(alone[5]);
    expect(Math.abs(d - 995)).toBeLessThan(130);
  });
});

it("pairs two molecules at the rate constant itself", () => {
  const solver = new StochasticSolver({ size: 1, reactions: [{ reactants: [[0, 2]], rate: 1 }] });
  const random = new Random(2);
  let unpaired = 0;
  for (let i = 0; i < 4000; i++) {
    const molecules = Float64Array.of(2);
    solver.advance(molecules, 1, random);
    unpaired += molecules[0] / 2;
  }
  expect(Math.abs(unpaired / 4000 - Math.exp(-1))).toBeLessThan(0.03);
});

describe("timeline", () => {
  const ports = { medium: text({ default: "glucose" }), dose: { drug: scalar() } };
  const shifts = timeline({
    ports,
    events: [
      { time: 2.7, set: { dose: { drug: using("accumulate", 1) } } },
      { time: 0.1, set: { medium: "acetate", dose: { drug: 5 } } },
    ],
  });

  it.each(["run", "update"])("changes values at exactly its times under %s", (call) => {
    const emitter = memoryEmitter();
    const sim = simulate({ processes: { shifts }, emitter });
    for (let i = 0; i < 2; i++) sim[call](2);
    const rows = emitter.rows().filter(({ time }) => time !== 2);
    expect(rows.map(({ time, state }) => [time, state.medium, state.dose.drug])).toEqual([
      [0, "glucose", 0],
      [0.1, "acetate", 5],
      [2.7, "acetate", 6],
    ]);
  });

  it("refuses an event that cannot take effect, and a misspelt port", () => {
    const early = timeline({ ports, events: [{ time: 0, set: { medium: "acetate" } }] });
    expect(() => simulate({ processes: { early } })).toThrow("Put it in the initial state");
    expect(() => timeline({ ports, events: [{ time: 1, set: { medum: "x" } }] })).toThrow(
      'Did you mean "medium"?',
    );
  });
});

describe("growth and division", () => {
  it("doubles a colony each doubling time, with all of the mass accounted for", () => {
    const sim = simulate(nest("cells/0", growingCell({ mass: 1.2, rate: Math.LN2 / 10 }))).run(50);
    const masses = Object.values(sim.state().cells).map(({ mass }) => mass);
    expect(masses).toHaveLength(32);
    expect(masses.reduce((a, b) => a + b)).toBeCloseTo(1.2 * 32, 10);
  });

  it("makes noisy growth log-normal about the same mean", () => {
    const noisy = growth.with({ rate: 0.1, noise: 0.2, timeStep: 0.5 });
    const logs = Array.from({ length: 600 }, (_, seed) =>
      Math.log(
        simulate({ processes: { noisy }, state: { mass: 1 }, seed })
          .run(4)
          .get("mass"),
      ),
    );
    const { mean, variance } = moments(logs);
    expect(Math.abs(mean - (0.1 - 0.02) * 4)).toBeLessThan(0.05);
    expect(Math.abs(variance / 0.16 - 1)).toBeLessThan(0.2);
  });
});
