import { checkBytes, excerpt, refusal } from './refusal.js';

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

/** Chinese comes as runs of high bytes. Accented Latin letters stand alone, or in a pair inside a word. */
function looksChinese(bytes: Uint8Array): boolean {
  const isSmallLetter = (byte = 0) => byte >= 0x61 && byte <= 0x7a;
  let lead = 0;
  for (let start = 0, end = 0; start < bytes.length; start = ++end) {
    while ((bytes[end] ?? 0) >= 0x80) end++;
    const length = end - start;
    const inWord = isSmallLetter(bytes[start - 1]) || isSmallLetter(bytes[end]);
    lead += length === 1 || (length === 2 && inWord) ? -1 : length;
  }
  return lead > 0;
}

/** Other double-byte code pages also decode as GBK, but to characters outside its everyday block. */
function isEverydayChinese(bytes: Uint8Array): boolean {
  let lead = 0;
  for (let at = 0; at < bytes.length; at++) {
    const first = bytes[at] as number;
    if (first >= 0x80) lead += (bytes[++at] ?? 0) >= 0xa1 && first >= 0xa1 && first <= 0xd7 ? 1 : -1;
  }
  return lead > 0;
}

function isDamagedUtf8(bytes: Uint8Array): boolean {
  const wide = new TextDecoder().decode(bytes.subarray(0, 2 ** 20)).match(/[^\p{ASCII}]/gu) ?? [];
  return 4 * wide.filter((character) => character === '\ufffd').length <= wide.length && wide.length > 0;
}

function guessed(bytes: Uint8Array): string | undefined {
  const text = decoded(bytes, 'utf-8');
  if (text !== undefined || isDamagedUtf8(bytes)) return text;
  if (!looksChinese(bytes)) return decoded(bytes, 'windows-1252');
  return isEverydayChinese(bytes) ? decoded(bytes, 'gb18030') : undefined;
}

export function decode(bytes: Uint8Array, chosen: string | undefined): string {
  const encoding = markedEncoding(bytes) ?? chosen ?? unmarkedUtf16(bytes);
  const text = encoding === undefined ? guessed(bytes) : decoded(bytes, encoding);
  if (text !== undefined && !text.includes('\0') && !text.startsWith('%PDF')) return text;
  const isBinary = text !== undefined || (encoding === undefined && bytes.includes(0));
  if (isBinary && chosen === undefined) {
    throw refusal({
      en: 'The file holds binary data, so it is neither text nor an xlsx workbook. Save it as xlsx or CSV.',
      zh: '此文件含有二进制数据，既不是文本，也不是 xlsx 工作簿。请另存为 xlsx 或 CSV。',
    });
  }
  const tried = excerpt(encoding ?? 'UTF-8, UTF-16, GBK, Windows-1252');
  const cause = {
    en: `The file is damaged, or its encoding is not among: ${tried}. Set encoding, or save it as UTF-8.`,
    zh: `文件已损坏，或其编码不是 ${tried}。请用 encoding 指定编码，或另存为 UTF-8。`,
  };
  throw refusal(cause, { path: 'encoding' });
}

export function checkTextSize(text: string): void {
  checkBytes(text.length);
  checkBytes(new TextEncoder().encode(text).length);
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
