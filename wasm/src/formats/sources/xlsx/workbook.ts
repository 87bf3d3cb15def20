import { Unzip, type UnzipFile, UnzipInflate } from 'fflate/browser';
import { SchedlabError } from '../../../errors.js';
import type { Limits } from '../../../types/catalog.js';
import { checkBytes, refusal, tooMany } from '../../refusal.js';
import { type Book, rowsOfWorksheet } from './worksheet.js';
import { attribute, eachTag, elements, unescaped } from './xml.js';

// Libraries that are small enough give no merged cells, take a formula without a value for a blank, and unpack
// every sheet. Here a part is unpacked only when it is read.

/** Deflate grows data at most a thousandfold, so one slice cannot get far past the limit. */
const SLICE_BYTES = 2 ** 12;
const MOST_PARTS = 5000;

const damaged = () => refusal((w) => w.badWorkbook);

function guarded<T>(call: () => T): T {
  try {
    return call();
  } catch (error) {
    throw error instanceof SchedlabError ? error : damaged();
  }
}

/** Unpacks a part by its path, once. Bytes are counted as they come, because declared sizes can be wrong. */
function partsOf(bytes: Uint8Array): (path: string | undefined) => string {
  const files = new Map<string, UnzipFile>();
  const archive = new Unzip((file) => {
    if (files.set(file.name.toLowerCase().replaceAll('\\', '/'), file).size > MOST_PARTS)
      throw tooMany(MOST_PARTS, 'files');
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
    archive.push(bytes.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= bytes.length);
  }
  let total = 0;
  return (path = '') => {
    const file = files.get(path.toLowerCase());
    if (!file) return '';
    files.delete(path.toLowerCase());
    checkBytes(total + (file.originalSize ?? 0));
    const decoder = new TextDecoder();
    let [text, isWhole] = ['', false];
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      total += chunk.length;
      checkBytes(total);
      text += decoder.decode(chunk, { stream: !isLast });
      isWhole = isLast;
    };
    file.start();
    if (!isWhole) throw damaged();
    return text;
  };
}

/** The parts that a part refers to. */
function relationsOf(path: string, part: (path: string) => string) {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  return elements(part(`${folder}_rels/${path.slice(folder.length)}.rels`), 'Relationship').map(
    (relation) => {
      const target = attribute(relation, 'Target') ?? '';
      return {
        id: attribute(relation, 'Id'),
        type: attribute(relation, 'Type')?.split('/').at(-1),
        path: target.startsWith('/') ? target.slice(1) : folder + target,
      };
    },
  );
}

function stringsIn(xml: string): string[] {
  const strings: string[] = [];
  let [current, isPhonetic] = ['', false];
  eachTag(xml, (name, _, text) => {
    if (name === 'si') current = '';
    else if (name === '/si') strings.push(current);
    else if (name === 'rPh' || name === '/rPh') isPhonetic = name === 'rPh';
    else if (name === 't' && !isPhonetic) current += unescaped(text);
  });
  return strings;
}

function kindOfFormat(id: number, code: string | undefined): Book['styles'][number] {
  if (code === undefined) {
    if ([18, 19, 20, 21, 32, 33, 45, 46, 47, 55, 56].includes(id)) return 'duration';
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'date' : undefined;
  }
  const letters = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am\/pm/gi, '');
  if (/[dy]/i.test(letters)) return 'date';
  return /[hs]|\[m/i.test(letters) ? 'duration' : /m/i.test(letters) ? 'date' : undefined;
}

function stylesIn(xml: string): Book['styles'] {
  const codes = new Map<number, string | undefined>();
  const styles: Book['styles'] = [];
  let isInCellStyles = false;
  eachTag(xml, (name, attributes) => {
    const id = () => Number(attribute(attributes, 'numFmtId'));
    if (name === 'numFmt' && !codes.has(id())) codes.set(id(), attribute(attributes, 'formatCode'));
    else if (name === 'cellXfs' || name === '/cellXfs') isInCellStyles = name === 'cellXfs';
    else if (name === 'xf' && isInCellStyles) styles.push(kindOfFormat(id(), codes.get(id())));
  });
  return styles;
}

/** The worksheets, without chart sheets. */
export function sheetsOfWorkbook(bytes: Uint8Array, limits: Limits) {
  return guarded(() => {
    const part = partsOf(bytes);
    const path =
      relationsOf('', part).find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
    const workbook = part(path);
    const relations = relationsOf(path, part);
    const partOfType = (wanted: string) => part(relations.find(({ type }) => type === wanted)?.path);
    const book: Book = {
      strings: stringsIn(partOfType('sharedStrings') || part('xl/sharedStrings.xml')),
      styles: stylesIn(partOfType('styles') || part('xl/styles.xml')),
      countsFrom1904: /date1904\s?=\s?["'](1|true)/.test(workbook),
    };
    const byId = new Map(relations.map((relation) => [relation.id, relation]));
    const sheets = elements(workbook, 'sheet')
      .slice(0, MOST_PARTS)
      .flatMap((sheet) => {
        const relation = byId.get(attribute(sheet, 'id'));
        if (relation?.type !== 'worksheet') return [];
        const isHidden = /hidden/i.test(attribute(sheet, 'state') ?? '');
        const load = () => guarded(() => rowsOfWorksheet(part(relation.path), book, limits));
        return [{ name: attribute(sheet, 'name') ?? '', isHidden, load }];
      });
    if (sheets.length === 0) throw damaged();
    return sheets;
  });
}
