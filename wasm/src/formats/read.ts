import type { Engine } from '../engine/engine.js';
import { SchedlabError } from '../errors.js';
import type { Instance } from '../types/instance.js';
import type { Attempt, Draft } from './attempt.js';
import { sectionKindOf } from './captions.js';
import { isSideSheet } from './companions.js';
import { readSheet } from './rank.js';
import { excerpt, noData, placed, refusal, said } from './refusal.js';
import type { Input } from './sources/input.js';
import type { Sheet } from './sources/sheet.js';

function checked({ value, placeOf }: Draft, { options }: Attempt, engine: Engine): Instance {
  const [problem] = engine.validate(value);
  if (problem) {
    const keys = problem.path?.match(/[^.[\]]+/g) ?? [];
    const isFromOptions = options.parameters?.[problem.path ?? ''] !== undefined;
    throw placed(problem, isFromOptions ? undefined : placeOf(keys));
  }
  const { version: _, ...instance } = value as Instance;
  return instance;
}

function checkedAll(drafts: Draft[], attempt: Attempt, engine: Engine): Instance[] {
  if (drafts.length === 0) throw noData();
  return drafts.map((draft, at) => {
    try {
      return checked(draft, attempt, engine);
    } catch (error) {
      if (drafts.length === 1 || !(error instanceof SchedlabError)) throw error;
      const text = said((w, language) => w.inInstance(at + 1, error.text[language]));
      throw new SchedlabError(error.code, text, error);
    }
  });
}

function namedSheet(sheets: Sheet[], wanted: string | number): Sheet {
  const named = (same: (name: string) => boolean) => sheets.find(({ name }) => same(name));
  const loose = (name: string) => name.trim().toLowerCase();
  const sheet =
    typeof wanted === 'number'
      ? sheets.filter(({ isHidden }) => !isHidden)[wanted - 1]
      : (named((name) => name === wanted) ?? named((name) => loose(name) === loose(wanted)));
  if (sheet) return sheet;
  const names = sheets.slice(0, 20).map(({ name }) => excerpt(name));
  throw refusal((w) => w.noSuchSheet(excerpt(wanted), w.list(names)), { path: 'sheet' });
}

/** The first sheet with data. One that only holds due dates or the like goes with another. */
function mainSheet(sheets: Sheet[]): Sheet | undefined {
  if (sheets.length === 1) return sheets[0];
  return (
    sheets.find((sheet) => !sectionKindOf(sheet.title) && sheet.hasData() && !isSideSheet(sheet)) ??
    sheets.find((sheet) => sheet.hasData()) ??
    sheets.find((sheet) => sheet.rows().length > 0)
  );
}

/** The instances that the input gives with the attempt's options. */
export function read(input: Input, attempt: Attempt, engine: Engine): Instance[] {
  const all = input.sheets(attempt);
  const wanted = attempt.options.sheet;
  attempt.unread = wanted === undefined ? all.filter(({ isHidden }) => !isHidden) : [namedSheet(all, wanted)];
  const first = mainSheet(attempt.unread);
  if (!first) throw noData();
  attempt.sheet = first;
  const visible = attempt.unread;
  attempt.take(first);
  const instances: Instance[] = [];
  try {
    // Files that do not belong together are each read. Of a workbook, one sheet is.
    const files = new Set<number>();
    for (let sheet: Sheet | undefined = first; sheet; ) {
      attempt.take(sheet);
      files.add(sheet.file);
      for (const instance of checkedAll(readSheet(sheet, attempt), attempt, engine)) instances.push(instance);
      attempt.instanceCount = instances.length;
      sheet = mainSheet(attempt.unread.filter(({ file }) => !files.has(file)));
      if (sheet) attempt.sheet = sheet;
    }
    for (const check of attempt.lastChecks) check();
    attempt.sheet = first;
  } finally {
    for (const { name } of attempt.unread.slice(0, 6)) attempt.offer({ sheet: name }, true);
  }
  const passedOver = attempt.unread.slice(0, 6).filter((sheet) => sheet.hasData());
  if (passedOver.length > 0 || (wanted !== undefined && all.length > visible.length)) {
    attempt.note((w) => w.fromSheet(excerpt(first.name)));
  }
  for (const { name } of passedOver) attempt.note((w) => w.leftOut(excerpt(name)));
  attempt.isDoubtful ||= passedOver.length > 0;
  return instances;
}
