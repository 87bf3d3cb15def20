import type { Attempt, Layout } from '../attempt.js';
import { checkShopSize, refusal } from '../refusal.js';
import { routedSketch, type Step } from '../routes.js';
import type { Sketch } from '../sketch.js';
import type { NumberRow } from '../sources/lines.js';
import type { Sheet } from '../sources/sheet.js';
import { type Body, readSized } from './sized.js';
import { endsAt, evidenceOf, isCount, openingOf, valuesOf } from './sizes.js';

// For each job its number of operations, and for each of those its number of options and their pairs.

/** `serialize` writes it above numbers that would fit another format too. */
export const FJS_MARK = '# flexible job shop';

/** How many numbers the job takes, as far as its counts go. NaN if one of them is no count. */
function lengthOf(values: number[], machines: number): number {
  const [steps = 0] = values;
  if (!isCount(steps) || steps > 10_000) return Number.NaN;
  let at = 1;
  for (let step = 0; step < steps; step++) {
    const options = values[at];
    if (options === undefined) return at + 3;
    if (!isCount(options) || options > machines) return Number.NaN;
    at += 1 + 2 * options;
  }
  return at;
}

export function fjsEvidenceIn(sheet: Sheet) {
  const opening = sheet.once(openingOf);
  const { sizes, rows } = opening;
  if (!sizes) return 'none';
  let [at, done] = [0, 0];
  for (; done < sizes.jobs && at < rows.length; done++) {
    const values = [...valuesOf(rows[at++])];
    for (
      let wraps = 0;
      lengthOf(values, sizes.machines) > values.length && at < rows.length && wraps < 500;
      wraps++
    )
      for (const value of valuesOf(rows[at++])) values.push(value);
    if (lengthOf(values, sizes.machines) !== values.length) break;
  }
  if (/\.fjs$/i.test(sheet.name) || opening.titles.includes(FJS_MARK)) return 'stated';
  const first = valuesOf(rows[0]);
  const isNear = first.length > 4 && lengthOf(first, sizes.machines) === first.length;
  return evidenceOf(opening, done === sizes.jobs && endsAt(rows, at), isNear);
}

function routeOf(row: NumberRow): Step[] {
  const { values } = row;
  let at = 1;
  return Array.from({ length: values[0] as number }, () => {
    const options = Array.from({ length: values[at++] as number }, () => {
      const start = at;
      const placeOf = (key: string) => row.placeOf(key === 'machine' ? start : start + 1);
      return { machine: values[at++] as number, time: values[at++] as number, placeOf };
    });
    return { options, isChoice: true };
  });
}

function jobsIn(body: Body, attempt: Attempt): Sketch {
  const { jobs, machines, line } = body.sizes;
  checkShopSize(jobs, 1, attempt.limits);
  const rows = Array.from({ length: jobs }, (_, done) => {
    const row = body.row((values) => !(lengthOf(values, machines) > values.length));
    if (row.values.length === 0) throw refusal((w) => w.missingJob(line, jobs, done + 1), { line });
    if (lengthOf(row.values, machines) === row.values.length) return row;
    throw refusal((w) => w.unevenJob(done + 1), { line: row.placeOf(0).line });
  });
  const sketch: Sketch = {
    jobs: rows.map(() => ({})),
    model: 'job-shop',
    placeOf: (job) => rows[job]?.placeOf(0),
  };
  return routedSketch(sketch, rows.map(routeOf), attempt, { count: machines });
}

export const fjs: Layout = {
  evidence: (sheet) => sheet.once(fjsEvidenceIn),
  read: (sheet, attempt) => readSized(sheet, attempt, (body) => jobsIn(body, attempt)),
};
