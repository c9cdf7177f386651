import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { AVOGADRO, UnitError, parseQuantity, quantity } from "@wc/units";
import { toConcentration, toCount, toMoles } from "@wc/units";

describe("scalars", () => {
  test("convert without rounding noise", () => {
    expect(quantity(5, "min").in("s")).toBe(300);
    expect(quantity(300, "s").in("min")).toBe(5);
    expect(quantity(3, "µM").in("mM")).toBe(0.003);
    expect(quantity(2, "h").to("min")).toMatchObject({ magnitude: 120, unit: "min" });
  });

  test("add and subtract in the unit on the left", () => {
    expect(String(quantity(1, "h").plus(quantity(30, "min")))).toBe("1.5 h");
    expect(String(quantity(1, "mM").minus(quantity(250, "µM")))).toBe("0.75 mM");
  });

  test("multiply and divide their units too", () => {
    const eaten = quantity(10, "mmol/g/h").times(quantity(400, "fg")).times(quantity(1, "s"));
    expect(eaten.dimension).toBe("amount");
    expect(eaten.in("count") / ((10e-3 * 400e-15 * AVOGADRO) / 3600)).toBeCloseTo(1, 12);
    expect(String(quantity(1100, "nt").dividedBy(quantity(55, "nt/s")))).toBe("20 s");
    expect(String(quantity(4, "µm^2").pow(0.5).times(3).dividedBy(-2).abs())).toBe("3 µm");
  });

  test("compare across units", () => {
    const [minute, hour] = [quantity(1, "min"), quantity(1, "h")];
    expect([minute.lessThan(hour), minute.greaterThan(hour)]).toEqual([true, false]);
    expect([hour.atMost(minute.times(60)), hour.atLeast(minute.times(60))]).toEqual([true, true]);
    expect(quantity(0.1 + 0.2, "mM").equals(quantity(300, "µM"))).toBe(true);
    expect(quantity(0.3001, "mM").equals(quantity(300, "µM"))).toBe(false);
    expect(quantity(Infinity, "mM").equals(quantity(1, "mM"))).toBe(false);
  });

  test("refuse to mix dimensions", () => {
    const [mass, time] = [parseQuantity("1 fg"), parseQuantity("1 s")];
    for (const mix of ["plus", "minus", "lessThan", "equals"] as const) {
      expect(() => mass[mix](time)).toThrow(UnitError);
    }
  });

  test("refuse JavaScript's operators, which would ignore the unit", () => {
    expect(() => quantity(9, "s") < quantity(1, "h")).toThrow(/\.in\("s"\)/);
  });

  test("refuse a magnitude that is no number", () => {
    expect(() => quantity("5" as never, "s")).toThrow(/magnitude/);
    expect(() => quantity([1, null] as never, "s")).toThrow(/magnitude/);
  });

  test("come back from their text", () => {
    const units = fc.constantFrom("mmol/g/h", "1/s", "°C", "1", "µm^2/s", "%", "1/M/s", "mM*fL");
    const roundTrip = fc.property(fc.double(), units, (magnitude, unit) => {
      const back = parseQuantity(JSON.parse(JSON.stringify(quantity(magnitude, unit))));
      expect([back.magnitude, back.unit]).toEqual([magnitude + 0, unit]);
    });
    fc.assert(roundTrip, { seed: 1, numRuns: 300 });
  });

  test("print for people", () => {
    expect(quantity(10.31234, "mmol/(g*h)").format(3)).toBe("10.3 mmol g⁻¹ h⁻¹");
    expect(quantity(0.0025, "mM").compact().format()).toBe("2.5 µM");
    expect(quantity(4.2e-13, "g").compact().format()).toBe("420 fg");
    expect(quantity(2640, "s").compact().format()).toBe("2640 s");
  });
});

describe("temperatures", () => {
  test("convert between scales", () => {
    expect(quantity(37, "°C").in("K")).toBe(310.15);
    expect(quantity(98.6, "°F").in("°C")).toBeCloseTo(37, 10);
    expect(quantity(0.1, "°C").in("°C")).toBe(0.1);
  });

  test("differ by kelvins, and cannot be added or scaled", () => {
    expect(String(quantity(42, "°C").minus(quantity(37, "°C")))).toBe("5 K");
    expect(() => quantity(37, "°C").times(2)).toThrow(/Convert to K/);
    expect(() => quantity(37, "°C").plus(quantity(5, "K"))).toThrow(/Convert to K/);
  });
});

describe("arrays", () => {
  const halfLives = quantity(Int32Array.of(1, 2, 6), "min");

  test("convert into a new array", () => {
    expect(halfLives.in("s")).toEqual(Float64Array.of(60, 120, 360));
    expect(halfLives.in("min")).not.toBe(halfLives.magnitude);
  });

  test("work element by element, with scalars spread over them", () => {
    const rates = quantity(6, "1").dividedBy(halfLives);
    expect(String(rates)).toBe("[6, 3, 1] 1/min");
    expect(rates.times(halfLives).in("1")).toEqual(Float64Array.of(6, 6, 6));
    expect(halfLives.greaterThan(quantity(90, "s"))).toEqual([false, true, true]);
    expect([halfLives.sum().in("min"), halfLives.at(-1).in("min")]).toEqual([9, 6]);
  });

  test("must be equally long", () => {
    expect(() => halfLives.plus(quantity([1, 2], "s"))).toThrow(/3 and 2 elements/);
  });
});

describe("counts, moles and concentrations", () => {
  const cell = quantity(1, "fL");

  test("a micromolar in a femtolitre is 602 molecules", () => {
    expect(toCount(quantity(1, "µM"), cell)).toBeCloseTo(602.214076, 9);
    expect(toMoles(quantity(1, "µM"), cell).in("zmol")).toBeCloseTo(1, 12);
    expect(toConcentration(quantity([602.214076], "count"), cell).in("µM")[0]).toBeCloseTo(1, 12);
  });

  test("counts and moles need no volume, but a concentration needs a real one", () => {
    expect(toCount(quantity(1, "mol"))).toBe(AVOGADRO);
    expect(() => toCount(quantity(1, "mM"))).toThrow(/give a volume/);
    expect(() => toCount(quantity(1, "mM"), quantity(0, "fL"))).toThrow(/positive/);
    expect(() => toCount(parseQuantity("1 fg"), cell)).toThrow(/neither/);
  });
});
