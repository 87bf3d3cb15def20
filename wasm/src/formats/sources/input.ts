import { SchedlabError } from '../../errors.js';
import { isRecord } from '../../instance/conform.js';
import type { Attempt } from '../attempt.js';
import { checkBytes, refusal, tooMany } from '../refusal.js';
import { byteLengthOf, type Decoded, decode, startsWith, tidied } from './decode.js';
import { Sheet } from './sheet.js';
import { sheetsOfWorkbook } from './xlsx/workbook.js';

const MOST_FILES = 200;

interface File {
  name: string;
  data: string | Uint8Array;
  /** By encoding. Every attempt shares them, so nothing is split twice. */
  opened: Map<string | undefined, { sheets: Sheet[]; guess?: Decoded['guess'] }>;
}

function bytesOrText(data: unknown): string | Uint8Array {
  if (typeof data === 'string') return data;
  const view = data instanceof ArrayBuffer ? new Uint8Array(data) : data;
  if (!ArrayBuffer.isView(view)) throw refusal((w) => w.notInput);
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/** A zip archive, or the container of xls and of protected workbooks. */
function isWorkbook(bytes: Uint8Array): boolean {
  return startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);
}

function open({ name, data }: File, file: number, { options, limits }: Attempt) {
  if (typeof data !== 'string' && (options.format === 'xlsx' || isWorkbook(data))) {
    return { sheets: sheetsOfWorkbook(data, limits).map((sheet) => new Sheet({ ...sheet, file }, limits)) };
  }
  const { text, guess }: Decoded = typeof data === 'string' ? { text: data } : decode(data, options.encoding);
  if (options.format === 'xlsx' || text.startsWith('PK\x03\x04')) throw refusal((w) => w.workbookAsText);
  return { sheets: [new Sheet({ name, file, text: tidied(text) }, limits)], guess };
}

/** The caller's text, bytes or files, safe from later changes. */
export class Input {
  readonly size: number;
  sheetNames: string[] = [];
  private readonly files: File[] = [];
  private readonly fault?: SchedlabError;

  constructor(input: unknown) {
    const given: unknown[] = Array.isArray(input) ? input : [{ name: '', data: input }];
    const files = given.slice(0, MOST_FILES).map((file) => {
      if (!isRecord(file) || typeof file.name !== 'string') throw refusal((w) => w.notInput);
      return { name: file.name, data: bytesOrText(file.data) };
    });
    this.size = files.reduce((sum, { data }) => sum + byteLengthOf(data), 0);
    try {
      if (given.length > MOST_FILES) throw tooMany(MOST_FILES, 'files');
      checkBytes(this.size);
      this.files = files.map(({ name, data }) => ({ name, data: data.slice(), opened: new Map() }));
    } catch (error) {
      // Too much input is a fault of the file, not of the call, so it is reported as those are.
      if (!(error instanceof SchedlabError)) throw error;
      this.fault = error;
    }
  }

  /** A sheet for each text file, and for each worksheet of a workbook. */
  sheets(attempt: Attempt): Sheet[] {
    if (this.fault) throw this.fault;
    const { encoding } = attempt.options;
    const all = this.files.flatMap((file, at) => {
      const opened = file.opened.get(encoding) ?? open(file, at, attempt);
      file.opened.set(encoding, opened);
      const { sheets, guess } = opened;
      if (guess) attempt.note((w) => w.encodedAs(guess.encoding, w.list(guess.names)));
      for (const other of guess?.others ?? []) attempt.offer({ encoding: other }, false);
      return sheets;
    });
    this.sheetNames = all.filter(({ name, isHidden }) => name && !isHidden).map(({ name }) => name);
    return all;
  }
}
