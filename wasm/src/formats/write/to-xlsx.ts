import { strToU8, zipSync } from 'fflate/browser';

type Value = string | number | null;

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** XML has no place for most control characters, so spreadsheets spell them out. */
function escaped(text: string): string {
  const spelled = (unit: string) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  return text
    .replace(/_(?=x[\da-f]{4}_)|[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/giu, spelled)
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

const lettersOf = (column: number): string =>
  (column >= 26 ? lettersOf(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

function cellXml(value: Value | undefined, address: string): string {
  if (value === null || value === undefined || value === '') return '';
  if (Number.isFinite(value)) return `<c r="${address}"><v>${value}</v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t xml:space="preserve">${escaped(String(value))}</t></is></c>`;
}

function sheetXml(rows: Value[][]): string {
  const xml = rows.map((cells, row) => {
    const body = cells.map((cell, column) => cellXml(cell, `${lettersOf(column)}${row + 1}`));
    return `<row r="${row + 1}">${body.join('')}</row>`;
  });
  return `<worksheet xmlns="${MAIN}"><sheetData>${xml.join('')}</sheetData></worksheet>`;
}

/** Spreadsheets refuse a name that is long, repeated or holds certain signs. */
function sheetNames(wanted: string[]): string[] {
  const taken = new Set<string>();
  return wanted.map((given, at) => {
    const plain = given.replace(/[\\/?*:[\]']/g, ' ').trim() || `Sheet${at + 1}`;
    let name = plain.slice(0, 31);
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${plain.slice(0, 25)} (${copy})`;
    taken.add(name.toLowerCase());
    return name;
  });
}

/** An xlsx workbook of one sheet's rows, or of sheets by name. Text stays text, and never runs as a formula. */
export function toXlsx(content: Value[][] | Record<string, Value[][]>): Uint8Array<ArrayBuffer> {
  const sheets: [string, Value[][]][] = Array.isArray(content) ? [['', content]] : Object.entries(content);
  const names = sheetNames(sheets.map(([name]) => name));
  const each = (write: (number: number, name: string) => string) =>
    names.map((name, at) => write(at + 1, escaped(name))).join('');
  const relations = (body: string) =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${body}</Relationships>`;
  const parts = [
    [
      '[Content_Types].xml',
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
        `<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>` +
        each(
          (n) => `<Override PartName="/xl/worksheets/sheet${n}.xml" ContentType="${TYPE}.worksheet+xml"/>`,
        ) +
        '</Types>',
    ],
    [
      '_rels/.rels',
      relations(`<Relationship Id="rId1" Type="${RELATIONS}/officeDocument" Target="xl/workbook.xml"/>`),
    ],
    [
      'xl/workbook.xml',
      `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><sheets>` +
        each((n, name) => `<sheet name="${name}" sheetId="${n}" r:id="rId${n}"/>`) +
        '</sheets></workbook>',
    ],
    [
      'xl/_rels/workbook.xml.rels',
      relations(
        each(
          (n) =>
            `<Relationship Id="rId${n}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${n}.xml"/>`,
        ),
      ),
    ],
    ...sheets.map(([, rows], at) => [`xl/worksheets/sheet${at + 1}.xml`, sheetXml(rows)]),
  ];
  const files = parts.map(([path, xml]) => [path, strToU8(`<?xml version="1.0" encoding="UTF-8"?>\n${xml}`)]);
  return zipSync(Object.fromEntries(files), { level: 3 }) as Uint8Array<ArrayBuffer>;
}
