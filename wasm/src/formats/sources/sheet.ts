import { SchedlabError } from '../../errors.js';
import type { Limits } from '../../types/catalog.js';
import type { Preview } from '../../types/parse.js';
import { unlessRefused } from '../refusal.js';
import { isBlank, type Row, shownAs } from '../table/cells.js';
import { isValue } from '../table/values.js';
import { delimiterOf, readDelimited, splitCells } from './delimited.js';
import { withLabelsApart } from './labels.js';
import { Lines, linesOfRows, linesOfText } from './lines.js';
import { withoutMarkup } from './markup.js';

export const SHOWN_ROWS = 200;
const SHOWN_LENGTH = 2 ** 20;

interface Content {
  name: string;
  /** Which of the input's files it is in. */
  file: number;
  isHidden?: boolean;
  text?: string;
  load?: () => Row[];
}

/** A text file or a worksheet, which layouts look at as rows of cells or as lines of numbers. */
export class Sheet {
  readonly name: string;
  /** The name without folders and extension. */
  readonly title: string;
  readonly file: number;
  readonly isHidden: boolean;
  /** Absent for a worksheet. */
  readonly text: string | undefined;
  readonly delimiter: string | undefined;
  private readonly kept = new Map<unknown, unknown>();

  constructor(
    readonly content: Content,
    readonly limits: Limits,
  ) {
    const { name } = content;
    const text = content.text && withoutMarkup(content.text);
    this.name = name;
    this.title = text === undefined ? name : name.slice(-200).replace(/^.*[/\\]|\.\w+$/g, '');
    this.file = content.file;
    this.isHidden = content.isHidden ?? false;
    this.text = text;
    this.delimiter = text === undefined ? undefined : delimiterOf(text);
  }

  /** What `find` gives for this sheet, or its refusal, worked out once. */
  once<T>(find: (sheet: Sheet) => T): T {
    if (!this.kept.has(find)) {
      try {
        this.kept.set(find, find(this));
      } catch (error) {
        if (!(error instanceof SchedlabError)) throw error;
        this.kept.set(find, error);
      }
    }
    const value = this.kept.get(find);
    if (value instanceof SchedlabError) throw value;
    return value as T;
  }

  private static split({ text = '', delimiter = ',', limits, content }: Sheet): Row[] {
    return content.load?.() ?? withLabelsApart(readDelimited(text, delimiter, limits), delimiter);
  }

  private static scan(sheet: Sheet): Lines {
    const { text, delimiter, limits } = sheet;
    return new Lines(text === undefined ? linesOfRows(sheet.rows()) : linesOfText(text, delimiter, limits));
  }

  /** The rows that are not blank. */
  rows(): Row[] {
    return this.once(Sheet.split);
  }

  get lines(): Lines {
    return this.once(Sheet.scan);
  }

  /** A cover sheet has text, and at most one row with a number. */
  hasData(): boolean {
    if (this.text !== undefined) return /\d/.test(this.text);
    const rows = unlessRefused(() => this.rows().slice(0, SHOWN_ROWS));
    if (!rows) return (this.kept.get(Sheet.split) as SchedlabError).path !== 'sheet';
    const counts = rows.map(({ cells }) => cells.filter(isValue).length).filter(Boolean);
    return counts.length > 1 || (counts[0] ?? 0) > 1;
  }

  /** A worksheet as text in which its cells keep their places, unless it is too large to be mended by hand. */
  asText(): string | undefined {
    const rows = unlessRefused(() => this.rows()) ?? [];
    const size = rows.reduce((sum, { cells }) => sum + cells.length, rows.at(-1)?.line ?? 0);
    if (size === 0 || size > SHOWN_LENGTH) return undefined;
    const lines: string[] = [];
    const field = (text: string) =>
      /["\t\n]/.test(text) ? `"${text.replaceAll('"', '""').replaceAll('\n', ' ')}"` : text;
    const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
    for (const { line, cells } of rows)
      lines[line - 1] = cells
        .map((cell) => field(shownAs(cell)))
        .join('\t')
        .concat('\t'.repeat(size > 2 ** 14 ? 0 : width - cells.length));
    return lines.join('\n');
  }

  /** The first rows and those near a line, also of text that cannot be split as a whole. */
  shownRows(near = 0): Preview['rows'] {
    const { text = '', delimiter = ',' } = this;
    const head = () => splitCells(text.slice(0, SHOWN_LENGTH).split('\n', SHOWN_ROWS).join('\n'), delimiter);
    const isLong = text.length > SHOWN_LENGTH && !this.kept.has(Sheet.split);
    const rows =
      (isLong ? undefined : unlessRefused(() => this.rows())) ??
      head()
        .map((cells, at) => ({ line: at + 1, cells }))
        .filter(({ cells }) => !cells.every(isBlank));
    return rows
      .filter(({ line }, at) => at < SHOWN_ROWS || Math.abs(line - near) <= 3)
      .map(({ line, cells }) => ({ line, cells: cells.slice(0, 2000).map(shownAs) }));
  }
}
