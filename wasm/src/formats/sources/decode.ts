import { excerpt, question, refusal } from '../refusal.js';
import { codePagesFor, namesIn } from './code-pages.js';

export interface Decoded {
  text: string;
  /** For a code page: which, some names as it spells them, and the others that come close. */
  guess?: { encoding: string; names: string[]; others: string[] };
}

/** A code page is taken if its text is this plausible, and this much more so than any other's. */
const [PLAUSIBLE, CLEAR_LEAD] = [0.55, 0.15];

export function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, at) => bytes[at] === byte);
}

function decoded(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Streaming avoids a shortcut in Node that reads Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return 'utf-8';
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  return startsWith(bytes, 0xfe, 0xff) ? 'utf-16be' : undefined;
}

/** Digits and separators leave every other byte of UTF-16 zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 4096);
  const zerosAt = (parity: number) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) <= sample.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function isDamagedUtf8(bytes: Uint8Array): boolean {
  const wide = new TextDecoder().decode(bytes.subarray(0, 2 ** 20)).match(/[^\p{ASCII}]/gu) ?? [];
  return 4 * wide.filter((character) => character === '\ufffd').length <= wide.length && wide.length > 0;
}

function inCodePage(bytes: Uint8Array): Decoded | undefined {
  const [best, ...rest] = codePagesFor(bytes);
  const text = best && decoded(bytes, best.encoding);
  if (!best || text === undefined) return undefined;
  const others = rest.filter(({ score }) => score > Math.min(0.4, best.score - 0.4)).slice(0, 4);
  if (best.score >= PLAUSIBLE && best.score - (others[0]?.score ?? 0) >= CLEAR_LEAD) {
    const near = others.filter(({ score }) => score >= PLAUSIBLE).map(({ encoding }) => encoding);
    return { text, guess: { encoding: best.encoding, names: best.names, others: near } };
  }
  const all = [best, ...others];
  const shown = all.map(({ encoding, names }) => `${encoding} (${names.join(', ')})`);
  const answers = all.map(({ encoding }) => ({ encoding }));
  throw question((w) => w.whichEncoding(shown.join('; ')), { path: 'encoding' }, answers);
}

function guessed(bytes: Uint8Array): Decoded | undefined {
  const text = decoded(bytes, 'utf-8');
  if (text !== undefined) return { text };
  return isDamagedUtf8(bytes) || bytes.includes(0) ? undefined : inCodePage(bytes);
}

function inEncoding(bytes: Uint8Array, encoding: string, isChosen: boolean): Decoded | undefined {
  const text = decoded(bytes, encoding);
  if (text === undefined) return undefined;
  return isChosen ? { text, guess: { encoding, names: namesIn(text), others: [] } } : { text };
}

export function decode(bytes: Uint8Array, chosen: string | undefined): Decoded {
  if (startsWith(bytes, 0x25, 0x50, 0x44, 0x46)) throw refusal((w) => w.binary);
  const encoding = markedEncoding(bytes) ?? chosen ?? unmarkedUtf16(bytes);
  const found = encoding === undefined ? guessed(bytes) : inEncoding(bytes, encoding, encoding === chosen);
  if (found && !found.text.includes('\0')) return found;
  const isBinary = found !== undefined || (encoding === undefined && bytes.includes(0));
  if (isBinary && chosen === undefined) throw refusal((w) => w.binary);
  throw refusal((w) => w.badEncoding(excerpt(encoding ?? 'UTF-8')), { path: 'encoding' });
}

/** Text of more characters than any file may have bytes is not encoded just to count them. */
export function byteLengthOf(data: string | Uint8Array): number {
  return typeof data === 'string' && data.length < 2 ** 25
    ? new TextEncoder().encode(data).length
    : data.length;
}

/** Without a byte-order mark, a DOS end mark or a Markdown fence, and with `\n` for the first line's ending. */
export function tidied(text: string): string {
  const bare = text.slice(text.startsWith('\ufeff') ? 1 : 0, text.endsWith('\x1a') ? -1 : undefined);
  const ending = /\r\r\n|\r\n?|\n/.exec(bare)?.[0] ?? '\n';
  // Trimming drops a carriage return anyway, except in quoted or marked text.
  const isPlain = ending === '\n' || (ending === '\r\n' && !/["']/.test(bare));
  const plain = isPlain ? bare : bare.replaceAll(ending, '\n');
  return plain.startsWith('```') ? plain.replace(/^```\w*$/gm, '') : plain;
}
