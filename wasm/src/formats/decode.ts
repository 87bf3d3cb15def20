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

function guessed(bytes: Uint8Array): string | undefined {
  return (
    decoded(bytes, 'utf-8') ??
    (looksChinese(bytes) ? decoded(bytes, 'gb18030') : undefined) ??
    decoded(bytes, 'windows-1252')
  );
}

export function decode(bytes: Uint8Array, chosen: string | undefined): string {
  const encoding = markedEncoding(bytes) ?? chosen ?? unmarkedUtf16(bytes);
  const text = encoding === undefined ? guessed(bytes) : decoded(bytes, encoding);
  if (text !== undefined && !text.includes('\0') && !text.startsWith('%PDF')) return text;
  if (chosen !== undefined) {
    const cause = {
      en: `The file cannot be read as "${excerpt(chosen)}". Choose another encoding, or save it as UTF-8.`,
      zh: `无法按“${excerpt(chosen)}”编码读取此文件。请选择其他编码，或另存为 UTF-8。`,
    };
    throw refusal(cause, { path: 'encoding' });
  }
  throw refusal({
    en: 'The file is neither an xlsx workbook nor text in UTF-8, UTF-16, GBK or Windows-1252. Save it as xlsx or as CSV in UTF-8.',
    zh: '此文件既不是 xlsx 工作簿，也不是 UTF-8、UTF-16、GBK 或 Windows-1252 编码的文本。请另存为 xlsx 或 UTF-8 编码的 CSV。',
  });
}

export function checkTextSize(text: string): void {
  checkBytes(text.length);
  checkBytes(new TextEncoder().encode(text).length);
}

/** Without a byte-order mark or a DOS end mark, and with `\n` for the line ending that the first line uses. */
export function tidied(text: string): string {
  const bare = text.slice(text.startsWith('\ufeff') ? 1 : 0, text.endsWith('\x1a') ? -1 : undefined);
  const ending = /\r\r\n|\r\n?|\n/.exec(bare)?.[0] ?? '\n';
  return ending === '\n' ? bare : bare.split(ending).join('\n');
}
