import { execFileSync } from "node:child_process";
import { PYTHON, needsPython } from "@wc/testing";
import { describe, expect, test } from "vitest";
import { ANYTHING, SAMPLE, sample } from "./sample.js";

function python(script: string, input?: Uint8Array): Buffer {
  return execFileSync(PYTHON, ["-c", `import cbor2, struct, sys, zlib\n${script}`], { input });
}

describe.runIf(needsPython("cbor2"))("Python's cbor2, following the documented format,", () => {
  test("verifies and reads a file of ours", () => {
    const script = `
raw = sys.stdin.buffer.read()
file = cbor2.loads(raw)
data = file["data"]
print(file["length"] == len(raw), file["checksum"] == zlib.crc32(raw[:-4]), file["header"]["kind"])
print(data["extras"]["seed"] == 2 ** 70, data["extras"]["zero"], data["conditions"]["basal"])
print(data["halfLives"].tag, struct.unpack("<3d", data["halfLives"].value))`;
    expect(python(script, SAMPLE.encode(sample())).toString().trim().split("\n")).toEqual([
      "True True sample",
      "True -0.0 {'doublingTime': 2640}",
      "86 (2.5, nan, inf)",
    ]);
  });

  test("writes the very bytes that we do", () => {
    const script = `
header = dict(kind="anything", version=1, dictionary="biology/1", fields={}, parameters={}, units={})
data = {"counts": cbor2.CBORTag(78, struct.pack("<2i", 7, -1)), "é": [0.1, 1.5, -300], "id": None}
body = b"".join(cbor2.dumps(x, canonical=True) for x in ["header", header, "data", data, "checksum"])
raw = b"\\xd9\\xd9\\xf7\\xa5\\x69wholecell\\x01\\x66length\\x1b" + struct.pack(">Q", 31 + len(body) + 5)
raw += body + b"\\x1a"
sys.stdout.buffer.write(raw + struct.pack(">I", zlib.crc32(raw)))`;
    const data = { counts: Int32Array.of(7, -1), é: [0.1, 1.5, -300], id: null };
    expect(python(script)).toEqual(Buffer.from(ANYTHING.encode(data)));
  });
});
