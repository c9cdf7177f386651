import { expect, test } from "vitest";
import { setParameter } from "../../src/model/set-parameter.js";

const fitted = () => ({
  speed: 10,
  genes: { ids: ["lacZ", "a.b"], copies: Int32Array.of(1, 2), rates: Float64Array.of(0.5, 4) },
  medium: { name: "rich", open: true },
});

function set(options) {
  const parameters = fitted();
  setParameter.apply(parameters, setParameter.options.parse(options), {});
  return parameters;
}

test.each([
  [{ path: "speed", value: 3 }, { speed: 3 }],
  [{ path: "speed", factor: 0.5 }, { speed: 5 }],
  [{ path: "medium", value: { open: false } }, { medium: { name: "rich", open: false } }],
  [
    { path: "genes.copies.1", value: 9 },
    { genes: { ...fitted().genes, copies: Int32Array.of(1, 9) } },
  ],
  [
    { path: "genes.copies.lacZ", value: 0 },
    { genes: { ...fitted().genes, copies: Int32Array.of(0, 2) } },
  ],
  [
    { path: ["genes", "rates", "a.b"], factor: 2 },
    { genes: { ...fitted().genes, rates: Float64Array.of(0.5, 8) } },
  ],
  [
    { path: "genes.rates", factor: 2 },
    { genes: { ...fitted().genes, rates: Float64Array.of(1, 8) } },
  ],
])("%j changes that and nothing else", (options, changes) => {
  expect(set(options)).toEqual({ ...fitted(), ...changes });
});

test.each([
  [{ path: "sped", value: 1 }, 'Did you mean "speed"?'],
  [{ path: "genes.copies.lacY", value: 1 }, 'Did you mean "lacZ"?'],
  [{ path: "genes.copies.2", value: 1 }, "no such element in a list of 2"],
  [{ path: "genes.copies.0", value: 1.5 }, "1.5 does not fit in its Int32Array"],
  [{ path: "genes.rates", value: [1] }, "expected a list of 2 values"],
  [{ path: "speed", value: "fast" }, "is of type number"],
  [{ path: "medium.name", factor: 2 }, "only a number"],
  [{ path: "__proto__.x", value: 1 }, "no such parameter"],
  [{ path: "speed" }, "give either value or factor"],
])("%j is refused", (options, message) => {
  expect(() => set(options)).toThrow(message);
});
