import type { Layout } from '../attempt.js';
import { excerpt, refusal, tooMany } from '../refusal.js';
import { isComment, type Line } from '../sources/lines.js';
import { PLAIN_NUMBER } from '../table/numbers.js';
import { CURRENT } from '../table/vocabulary.js';
import { meaningOfKey } from './foreign/jobs.js';
import { foreignDrafts } from './foreign/read.js';

// Each value has its key beside it: `Task: 1, Time: 19, Due: 74`, on one line or on several, as in YAML.

const SAMPLE_LINES = 60;
const PAIR =
  /[-\s,;|]*(\p{L}[\p{L}_ ()]{0,40}?)\s*[:=：]\s*(\[[^\]]*\]|[-\d.,\s]*\d(?=$|[\s,;|]+\p{L}|[,;|]$)|[^,;|\t:=]*(?=$|[,;|\t])|[^\s,;|]+)[\s,;|]*/uy;

function valueIn(text: string): unknown {
  const words = text
    .replace(/^\[|\]$/g, '')
    .trim()
    .split(/[\s,]+/);
  const isList = text.startsWith('[') || (words.length > 1 && /\s/.test(text));
  if (isList && words.every((word) => PLAIN_NUMBER.test(word))) return words.map(Number);
  return PLAIN_NUMBER.test(text) ? Number(text) : text.replace(/^(["'])(.*)\1$/, '$2');
}

function pairsIn({ text }: Line): [string, unknown][] | undefined {
  if (text.length > 2000) return undefined;
  const [, label = '', rest = ''] = /^(\p{L}+[ _]?\d+)(?:\s*[:,]\s*(.*))?$/u.exec(text) ?? [];
  const isNamed = CURRENT.isJobLabel(label) || /^task/i.test(label);
  const pairs: [string, unknown][] = isNamed ? [['name', label]] : [];
  const body = isNamed ? rest : text;
  for (PAIR.lastIndex = 0; PAIR.lastIndex < body.length; ) {
    const [, key, value = ''] = PAIR.exec(body) ?? [];
    if (!key) return undefined;
    pairs.push([key.replace(/\s+/g, ' '), valueIn(value.trim())]);
  }
  return pairs;
}

export const records: Layout = {
  evidence({ lines, text }) {
    const top = text === undefined ? [] : lines.first(SAMPLE_LINES).filter((line) => !isComment(line.text));
    const found = top.map((line) => (line.values ? undefined : pairsIn(line)));
    const keys = found.flatMap((pairs) => pairs ?? []).map(([key]) => key);
    const times = keys.filter((key) => meaningOfKey(key) === 'time');
    return new Set(times).size < times.length && !found.slice(1).includes(undefined) ? 'stated' : 'none';
  },
  read(sheet, attempt) {
    const pairs: [string, unknown][] = [];
    for (let at = 0, line = sheet.lines.at(0); line; line = sheet.lines.at(++at)) {
      const [own, shown] = [isComment(line.text) ? [] : pairsIn(line), excerpt(line.text)];
      if (!own && at > 0) throw refusal((w) => w.notPairs(shown), { line: line.line });
      if (pairs.push(...(own ?? [])) > 20 * attempt.limits.items) throw tooMany(attempt.limits.items, 'jobs');
    }
    // What comes before the first key that repeats belongs to the whole instance.
    const lasts = new Map(pairs.map(([key], at) => [key, at]));
    const start = Math.max(
      0,
      pairs.findIndex(([key], at) => lasts.get(key) !== at),
    );
    const jobs: Map<string, unknown>[] = [];
    for (const [key, value] of pairs
      .slice(start)
      .filter((pair) => pair[1] !== '' || meaningOfKey(pair[0]) === 'time')) {
      if (key === pairs[start]?.[0] || jobs.at(-1)?.has(key)) jobs.push(new Map());
      jobs.at(-1)?.set(key, value);
    }
    const above = pairs.slice(0, start).filter(([, value]) => value !== '');
    const counts = above.map(([key, value]) => [key === 'jobs' ? 'jobCount' : key, value]);
    return foreignDrafts(
      { ...Object.fromEntries(counts), jobs: jobs.map((job) => Object.fromEntries(job)) },
      sheet.title,
      attempt,
    );
  },
};
