import { ParquetArchive } from "@wc/emitters";
import { defineProcess, scalar, simulate } from "@wc/engine";
import { parquetReadObjects } from "hyparquet";
import { decompress } from "fzstd";
import { expect, test } from "vitest";

const grow = defineProcess({
  name: "grow",
  ports: { mass: scalar() },
  update: () => ({ mass: 2 }),
});
const cell = (archive, agentId) =>
  simulate({ processes: { grow }, emitter: archive.emitter({ cell: { agentId } }) });

async function masses(archive) {
  const history = [...(await archive.files())].filter(([path]) => path.includes("/history/"));
  const files = history.map(async ([path, blob]) => {
    const rows = await parquetReadObjects({
      file: await blob.arrayBuffer(),
      compressors: { ZSTD: (bytes) => decompress(bytes) },
    });
    return [path.replace(/.*agent_id=/, ""), rows.map(({ mass }) => mass)];
  });
  return Object.fromEntries(await Promise.all(files));
}

test("a running cell can be read, and each of her rows is stored once", async () => {
  const archive = new ParquetArchive();
  const sim = cell(archive, "0").run(2);
  expect(await masses(archive)).toEqual({ "0/3.pq": [0, 2, 4] });
  await sim.run(2).end();
  expect(await masses(archive)).toEqual({ "0/3.pq": [0, 2, 4], "0/5.pq": [6, 8] });
});

test("beyond its budget an archive lets go of the oldest cells", async () => {
  const unlimited = new ParquetArchive();
  await cell(unlimited, "0").run(1).end();
  const archive = new ParquetArchive({ maxBytes: 2.5 * unlimited.bytes });
  for (const id of ["0", "00", "000"]) await cell(archive, id).run(1).end();
  expect([archive.droppedCells, Object.keys(await masses(archive))]).toEqual([
    1,
    ["00/2.pq", "000/2.pq"],
  ]);
});
