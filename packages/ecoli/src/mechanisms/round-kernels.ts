import compile from "watr/compile";

/** The rounds that `transpose` lays out at a time, and the chains in one SIMD vector. */
export const LANES = 16;

/** Every `size` is a multiple of this many chains. */
export const GRAIN = 4 * LANES;

/**
 * The passes over all chains that a round of polymerisation needs, sixteen chains to an instruction.
 * Arguments other than numbers of things are addresses in the memory. A *row* holds one byte for each
 * chain: the letter that it asks for in one round.
 */
export interface RoundKernels {
  /** Fills sixteen rows, `size` apart, with the letters from `letters + positions[chain]` onwards. */
  transpose(letters: number, positions: number, size: number, rows: number): void;
  /** Blanks the chains whose limit, a byte each, is not above `round`. */
  blank(row: number, size: number, limits: number, round: number): void;
  count(row: number, size: number, letter: number): number;
  /** Lists the chains that ask for `letter` as 32-bit integers at `found`. */
  find(row: number, size: number, letter: number, found: number): void;
}

const times = (count: number, text: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => text(i)).join(" ");

/** Runs `body` with `$at` going from 0 up to `$size`. */
const sweep = (stride: number, body: string): string => `
  (loop $sweep
    ${body}
    (local.set $at (i32.add (local.get $at) (i32.const ${stride})))
    (br_if $sweep (i32.lt_u (local.get $at) (local.get $size))))`;

const at = (base: string): string => `(i32.add (local.get ${base}) (local.get $at))`;

/** Interleaves vector i with vector i + 8. Four such stages transpose a 16 × 16 block. */
const interleave = (from: string, to: string): string =>
  times(LANES, (i) => {
    const lanes = times(LANES, (lane) => String(8 * (i % 2) + (lane >> 1) + LANES * (lane % 2)));
    const pair = `(local.get ${from}${i >> 1}) (local.get ${from}${(i >> 1) + 8})`;
    return `(local.set ${to}${i} (i8x16.shuffle ${lanes} ${pair}))`;
  });

/** −1 in each lane of one vector of the row that holds the wanted letter. */
const matches = (vector: number): string =>
  `(i8x16.eq (v128.load offset=${LANES * vector} ${at("$row")}) (local.get $wanted))`;

const source = (): string => `(module
  (import "host" "memory" (memory 0))

  (func (export "transpose") (param $letters i32) (param $positions i32) (param $size i32) (param $rows i32)
    (local $at i32) (local $out i32) ${times(LANES, (i) => `(local $a${i} v128) (local $b${i} v128)`)}
    ${sweep(
      LANES,
      `${times(LANES, (i) => `(local.set $a${i} (v128.load (i32.add (local.get $letters) (i32.load offset=${4 * i} (local.get $positions)))))`)}
      (local.set $positions (i32.add (local.get $positions) (i32.const ${4 * LANES})))
      ${times(2, () => interleave("$a", "$b") + interleave("$b", "$a"))}
      (local.set $out ${at("$rows")})
      ${times(LANES, (i) => `(v128.store (local.get $out) (local.get $a${i})) (local.set $out (i32.add (local.get $out) (local.get $size)))`)}`,
    )})

  (func (export "blank") (param $row i32) (param $size i32) (param $limits i32) (param $round i32)
    (local $at i32)
    ${sweep(
      LANES,
      `(v128.store ${at("$row")} (v128.or (v128.load ${at("$row")})
        (i8x16.le_u (v128.load ${at("$limits")}) (i8x16.splat (local.get $round)))))`,
    )})

  (func (export "count") (param $row i32) (param $size i32) (param $letter i32) (result i32)
    (local $at i32) (local $wanted v128) (local $sum v128)
    (local.set $wanted (i8x16.splat (local.get $letter)))
    ${sweep(
      GRAIN,
      `(local.set $sum (i32x4.sub (local.get $sum)
        (i32x4.extadd_pairwise_i16x8_s (i16x8.extadd_pairwise_i8x16_s
          (i8x16.add (i8x16.add ${matches(0)} ${matches(1)}) (i8x16.add ${matches(2)} ${matches(3)}))))))`,
    )}
    ${times(4, (lane) => `(i32x4.extract_lane ${lane} (local.get $sum))`)} ${times(3, () => "(i32.add)")})

  (func (export "find") (param $row i32) (param $size i32) (param $letter i32) (param $found i32)
    (local $at i32) (local $wanted v128) (local $bits i64)
    (local.set $wanted (i8x16.splat (local.get $letter)))
    ${sweep(
      GRAIN,
      `${times(4, (i) => `(i64.shl (i64.extend_i32_u (i8x16.bitmask ${matches(i)})) (i64.const ${LANES * i}))`)}
      ${times(3, () => "(i64.or)")}
      (local.set $bits)
      (block $none (loop $each
        (br_if $none (i64.eqz (local.get $bits)))
        (i32.store (local.get $found) (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $bits)))))
        (local.set $found (i32.add (local.get $found) (i32.const 4)))
        (local.set $bits (i64.and (local.get $bits) (i64.sub (local.get $bits) (i64.const 1))))
        (br $each)))`,
    )}))`;

let compiled: WebAssembly.Module | undefined;

export function roundKernels(memory: WebAssembly.Memory): RoundKernels {
  compiled ??= new WebAssembly.Module(compile(source()) as Uint8Array<ArrayBuffer>);
  return new WebAssembly.Instance(compiled, { host: { memory } })
    .exports as unknown as RoundKernels;
}
