import { runCell } from "@wc/ecoli";
import { memoryEmitter } from "@wc/engine";
import { needsShared } from "@wc/testing";
import { expect, test } from "vitest";
import { cellColumns } from "../../../../tools/api/cell-columns.js";
import { withPlaceholders } from "../../../../tools/api/placeholders.js";
import { compact, genomeScale } from "./support.js";

test.runIf(needsShared("data/ecoli-kb"))(
  "the reference, written without the published tables, has the columns of a real regulated cell",
  async () => {
    const [emitter, parameters] = [memoryEmitter(), await genomeScale()];
    await runCell(parameters, { maxDuration: 0, emitter, emitUnique: true, emitDetail: true });
    const listed = await cellColumns(withPlaceholders(compact));
    const ofLoneCell = listed.filter(({ needs }) => !/antibiotics|spatial/.test(needs.join()));
    expect(emitter.columns.map(({ path }) => path.join("__")).sort()).toEqual(
      ofLoneCell.map(({ name }) => name),
    );
    expect(await cellColumns(parameters)).toEqual(listed);
  },
);
