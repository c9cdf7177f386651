import { InputError } from "../input-error.js";
import { hidesPunctuation, looksJapanese } from "./code-pages.js";
import { excerpt, positionAt } from "./position.js";
import { adviceIfNotText, startsWith } from "./signatures.js";

/** How `decodeText` reads a file. */
export interface TextOptions {
  /** Named in errors. */
  file?: string;
  /** What the file declares or the user chose, such as `shift_jis`. A byte-order mark wins. */
  encoding?: string;
  /** Hears that a code page was assumed. By default the message goes to `console.warn`. */
  onWarning?: (warning: InputError) => void;
}

/** UTF-32's little-endian mark starts with UTF-16's, so it comes first. */
const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

const SAVE_AS_UTF8 = "Save the file as UTF-8.";
const BINARY = `This is binary data, or text in an unknown encoding. ${SAVE_AS_UTF8}`;

/**
 * The text in a user's file, without a byte-order mark and with `\n` line ends. UTF-8 and UTF-16
 * are recognised. Nothing in a file tells legacy code pages apart, so one that is not named is read
 * as Windows-1252 or Shift JIS, with a warning that quotes the words which depend on that.
 */
export function decodeText(bytes: Uint8Array, options: TextOptions = {}): string {
  const { file } = options;
  const advice = adviceIfNotText(bytes);
  if (advice) throw new InputError(advice, { file });

  const marked = BYTE_ORDER_MARKS.find(([, mark]) => startsWith(bytes, mark))?.[0];
  const known = marked ?? unmarkedUtf16(bytes) ?? options.encoding;
  const text = decodeAs(known ?? "utf-8", bytes, file);
  if (text === undefined) {
    if (known !== undefined || isMostlyUtf8(bytes)) throw damaged(known ?? "utf-8", bytes, file);
    return decodeLegacy(bytes, options);
  }
  if (text.includes("\0")) throw new InputError(BINARY, { file });
  return tidy(text);
}

function tidy(text: string): string {
  // Editors can stack byte-order marks, and DOS tools end a file with Ctrl-Z.
  const bare = text.slice(0, text.endsWith("\x1a") ? -1 : undefined).replace(/^\uFEFF+/, "");
  if (!bare.includes("\r")) return bare;
  // In pieces, since one replacement keeps a record of every match. Python on Windows can double \r.
  const pieces: string[] = [];
  for (let start = 0, end; start < bare.length; start = end) {
    end = start + (1 << 16);
    for (let extra = 0; extra < 2 && bare[end - 1] === "\r"; extra++) end++;
    pieces.push(
      bare
        .slice(start, end)
        .split(/\r\r\n|\r\n?/)
        .join("\n"),
    );
  }
  return pieces.join("");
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

/** Undefined if the bytes are not valid in that encoding. */
function decodeAs(encoding: string, bytes: Uint8Array, file?: string): string | undefined {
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
  } catch {
    return undefined;
  }
}

/** A code page seldom spells valid UTF-8 by chance, so such a file is damaged or mixed. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  let surplus = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    // What East Asian code pages spell by chance lies mostly between Latin and U+0800.
    const isLikely = code < 0x180 || (code >= 0x390 && code < 0x460) || code >= 0x800;
    if (code > 0x7f) surplus += isLikely && code !== 0xfffd ? 1 : -1;
  }
  return surplus >= 0;
}

function damaged(encoding: string, bytes: Uint8Array, file?: string): InputError {
  const decoder = new TextDecoder(encoding);
  const text = tidy(decoder.decode(bytes));
  const offset = Math.max(0, text.indexOf("\uFFFD"));
  const place = positionAt(text, offset);
  const near = text.slice(offset - Math.min(15, place.column - 1), offset + 15).split("\n")[0];
  return new InputError(
    `The text near "${excerpt(near)}" is not valid ${decoder.encoding.toUpperCase()}: the file ` +
      `is damaged, or mixes two encodings. ${SAVE_AS_UTF8}`,
    { file, ...place },
  );
}

/** Reads a file whose code page is not known, and says which was assumed. */
function decodeLegacy(bytes: Uint8Array, { file, onWarning }: TextOptions): string {
  const western = tidy(decodeAs("windows-1252", bytes, file) ?? "\0");
  if (/[^\t-\r -\uFFFF]/.test(western)) throw new InputError(BINARY, { file });
  const japanese = looksJapanese(bytes) ? decodeAs("shift_jis", bytes, file) : undefined;
  const place = { file, line: positionAt(western, western.search(/\P{ASCII}/u)).line };
  if (japanese === undefined && hidesPunctuation(bytes)) {
    const problem = `This text seems to be in a Chinese or Japanese code page. ${SAVE_AS_UTF8}`;
    throw new InputError(problem, place);
  }
  const text = japanese === undefined ? western : tidy(japanese);
  const warning = new InputError(
    `This file is not UTF-8, so it was read as ${japanese ? "Shift JIS" : "Windows-1252"}, ` +
      `which gives ${wordsBeyondAscii(text)}. If that is wrong, save the file as UTF-8.`,
    place,
  );
  if (onWarning) onWarning(warning);
  else console.warn(`warning: ${warning.message}`);
  return text;
}

/** The first few, in quotes. */
function wordsBeyondAscii(text: string): string {
  const words = new Set<string>();
  for (const { 0: rest, index } of text.matchAll(/[\x80-\uFFFF][\w\x80-\uFFFF]{0,20}/g)) {
    const start = /\w*$/.exec(text.slice(Math.max(0, index - 20), index))?.[0] ?? "";
    if (words.add(`"${excerpt(start + rest)}"`).size > 3) break;
  }
  return [...words].slice(0, 3).join(", ") + (words.size > 3 ? " and more" : "");
}
