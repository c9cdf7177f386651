import { InputError } from "./input-error.js";

export interface TextOptions {
  /** Named in errors. */
  file?: string;
  /** What the file declares or the user chose, such as `windows-1252`. A byte-order mark wins. */
  encoding?: string;
}

/** UTF-32's little-endian mark starts with UTF-16's, so it comes first. */
const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

const ARCHIVES: [advice: string, mark: number[]][] = [
  ["This is a gzip archive, not text. Unpack it first.", [0x1f, 0x8b]],
  ["This is a zip archive or an Excel workbook. Export it as text.", [0x50, 0x4b, 3, 4]],
];

const SAVE_AS_UTF8 = "Save the file as UTF-8.";

/**
 * The text in a user's file, without a byte-order mark and with `\n` line ends. UTF-8 and UTF-16
 * are recognised. Nothing in a file tells legacy code pages apart, so one is read only if named.
 */
export function decodeText(bytes: Uint8Array, { file, encoding }: TextOptions = {}): string {
  const archive = ARCHIVES.find(([, mark]) => startsWith(bytes, mark));
  if (archive) throw new InputError(archive[0], { file });

  const marked = BYTE_ORDER_MARKS.find(([, mark]) => startsWith(bytes, mark))?.[0];
  const text = decodeAs(marked ?? unmarkedUtf16(bytes) ?? encoding ?? "utf-8", bytes, file);
  if (text.includes("\0")) {
    throw new InputError(`This is binary data, or text in an unknown encoding. ${SAVE_AS_UTF8}`, {
      file,
    });
  }
  // Editors can stack byte-order marks, and DOS tools end a file with Ctrl-Z.
  const end = text.endsWith("\x1a") ? -1 : undefined;
  return withNewlines(text.slice(0, end).replace(/^\uFEFF+/, ""));
}

export function startsWith(bytes: Uint8Array, mark: ArrayLike<number>): boolean {
  return Array.from(mark).every((byte, i) => bytes[i] === byte);
}

function withNewlines(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

/** Mostly Latin text in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const pairs = Math.min(bytes.length, 2048) >> 1;
  let [even, odd] = [0, 0];
  for (let i = 0; i < pairs; i++) {
    if (bytes[2 * i] === 0) even++;
    if (bytes[2 * i + 1] === 0) odd++;
  }
  if (odd > pairs / 2 && even <= pairs / 10) return "utf-16le";
  if (even > pairs / 2 && odd <= pairs / 10) return "utf-16be";
  return undefined;
}

function decodeAs(encoding: string, bytes: Uint8Array, file?: string): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch (cause) {
    throw new InputError(`Text in ${encoding} cannot be read. ${SAVE_AS_UTF8}`, { file, cause });
  }
  try {
    if (decoder.encoding === "utf-8") return decoder.decode(bytes);
    // Unless it streams, Node reads windows-1252 as Latin-1, which loses €, dashes and quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    const lines = withNewlines(new TextDecoder(encoding).decode(bytes)).split("\n");
    const line = Math.max(
      0,
      lines.findIndex((text) => text.includes("\uFFFD")),
    );
    const at = lines[line].indexOf("\uFFFD");
    const near = lines[line].slice(Math.max(0, at - 15), at + 15).replace(/\p{Cc}/gu, " ");
    throw new InputError(
      `The text near "${near}" is not valid ${decoder.encoding.toUpperCase()}; it may be in a ` +
        `legacy code page such as Windows-1252. ${SAVE_AS_UTF8}`,
      { file, line: line + 1, column: at + 1, cause },
    );
  }
}
