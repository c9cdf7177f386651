import * as wc from "@wc/analysis";
import { renderPng } from "@wc/analysis/node";
import { describe, expect, it } from "vitest";

const axes = { x: { title: "Time (s)" }, y: { title: "Mass (fg)" } };

/** The texts that an SVG shows. */
function textsOf(svg: string) {
  const entities = { "&lt;": "<", "&gt;": ">", "&amp;": "&" };
  return [...svg.matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) =>
    text.replace(/&\w+;/g, (entity) => entities[entity]),
  );
}

describe.each([
  `</text><script>a&b</script>`,
  `"'); datum.x \\`,
  "a.b[c]",
  "constructor",
  "__proto__",
])("the label %s", (label) => {
  const axis = { title: label };
  it.each([
    [
      "line",
      () => wc.lineChart([{ x: 0, y: 1, series: label }], { x: axis, y: axis, title: label }),
    ],
    [
      "scatter",
      () => wc.scatterChart([{ x: 0, y: 1, label, series: label }], { x: axis, y: axis }),
    ],
    ["bar", () => wc.barChart([{ label, value: 1, series: label }], { x: axis, title: label })],
    [
      "heatmap",
      () =>
        wc.heatmaps([{ title: label, unit: "", cells: [] }], {
          x: { ...axis, labels: [label] },
          y: { ...axis, labels: ["y"] },
        }),
    ],
  ])("stays text in a %s chart", async (_, chart) => {
    const svg = await wc.renderSvg(chart());
    expect(textsOf(svg).filter((text) => text === label)).toHaveLength(4);
    expect(svg).not.toContain("<script");
  });
});

describe("charts", () => {
  it("thins a long line but keeps its spike", async () => {
    const points = Array.from({ length: 50_000 }, (_, x) => ({ x, y: x === 31_337 ? 1000 : 1 }));
    const svg = await wc.renderSvg(wc.lineChart(points, axes));
    expect(svg.length).toBeLessThan(150_000);
    expect(textsOf(svg)).toContain("1,000");
  });

  it("writes each value of a heatmap, and marks the missing and the incomplete", async () => {
    const values = [0.012345, 12345.6, 2.5e7, NaN];
    const cells = values.map((value, column) => ({ column, row: 0, value, marked: column > 1 }));
    const spec = wc.heatmaps([{ title: "", unit: "", cells }], {
      x: { title: "x", labels: [..."abcd"] },
      y: { title: "y", labels: ["r"] },
    });
    const texts = textsOf(await wc.renderSvg(spec));
    expect(texts).toEqual(expect.arrayContaining(["0.0123", "12346", "2.5e7*", "–*"]));
  });

  it("draws text into a PNG with no system font", async () => {
    const png = async (text: string) =>
      renderPng(
        `<svg xmlns="http://www.w3.org/2000/svg" width="80" height="20"><text y="15">${text}</text></svg>`,
      );
    expect(await png("µM")).not.toEqual(await png(""));
  });

  it("makes a valid picture of a label with a control character", async () => {
    const svg = await wc.renderSvg(wc.barChart([{ label: "a\u0001b", value: 1 }], axes));
    expect((await renderPng(svg)).length).toBeGreaterThan(1000);
  });
});

describe("CSV", () => {
  it("quotes text, disarms formulas and leaves numbers alone", () => {
    const rows = [
      { "a,b": 'say "hi"\n', formula: "=1+1", n: -1.5, none: NaN, list: Float64Array.of(1, 2) },
    ];
    expect(wc.toCsv(rows)).toBe(`"a,b",formula,n,none,list\n"say ""hi""\n",'=1+1,-1.5,,"[1,2]"\n`);
  });
});
