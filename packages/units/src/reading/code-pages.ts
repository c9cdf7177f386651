// Code pages of one byte a character agree on ASCII, and so on every number and all syntax, and
// Windows-1252 gives each other byte its own character. So with any of them it reads the same data,
// and names that differ still differ. But in Shift JIS, GBK and Big5, a character's second byte can
// be that of a backslash, a bracket or a bar.

const isHigh = (byte: number): boolean => byte > 0x80;
const isTrail = (byte: number): boolean => byte >= 0x40 && byte !== 0x7f;
/** Kana and the common kanji start so. In Windows-1252 these are quotes and dashes. */
const isJapaneseLead = (byte: number): boolean => byte > 0x80 && byte < 0xa0;

const BACKSLASH = 0x5c;
const PUNCTUATION = new Set(Array.from("[\\]{|}", (mark) => mark.charCodeAt(0)));

/** Two characters of Shift JIS in a row, or one that ends as a backslash does. */
export function looksJapanese(bytes: Uint8Array): boolean {
  for (let i = 0; i < bytes.length; i++) {
    if (!isJapaneseLead(bytes[i]) || !isTrail(bytes[i + 1])) continue;
    if (bytes[i + 1] === BACKSLASH) return true;
    if (isJapaneseLead(bytes[i + 2]) && isTrail(bytes[i + 3])) return true;
  }
  return false;
}

/**
 * Whether some run of two-byte characters holds one that ends as a mark of punctuation does. Latin
 * and Cyrillic text has a space or a mark after a lone high byte, which no such run has.
 */
export function hidesPunctuation(bytes: Uint8Array): boolean {
  let [run, hasMark, hides] = [0, false, false];
  for (let i = 0; i < bytes.length; i++) {
    if (!isHigh(bytes[i])) [run, hasMark] = [0, false];
    else if (!isTrail(bytes[++i])) return false;
    else {
      hasMark ||= PUNCTUATION.has(bytes[i]);
      hides ||= ++run > 1 && hasMark;
    }
  }
  return hides;
}
