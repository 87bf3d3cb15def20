import type { Attempt, Draft, Evidence, Layout } from '../attempt.js';
import { checkShopSize, refusal } from '../refusal.js';
import { isNumbering, isPermutation, routedSketch, type Step } from '../routes.js';
import { isOneLine, type Sketch } from '../sketch.js';
import type { NumberRow } from '../sources/lines.js';
import type { Sheet } from '../sources/sheet.js';
import { isSerial } from '../table/numbers.js';
import { fjsEvidenceIn } from './fjs.js';
import { type Body, readSized } from './sized.js';
import { endsAt, evidenceOf, fillsRows, type Opening, openingOf, type Sizes, valuesOf } from './sizes.js';
import { isMatrix } from './taillard.js';

// A row of machine and time pairs for each job: the standard job shop, and OR-Library's flow shops.

/** `serialize` writes it above a job shop that would pass for a flow shop. */
export const JOB_SHOP_MARK = '# job shop';

/** Where the first machine and the first time stand in a row. */
type Form = [machine: number, time: number];

interface Finding {
  evidence: Evidence;
  form: Form;
  isWrapped?: boolean;
  isInOrder?: boolean;
  /** In place of sizes that are not written. */
  assumed?: Sizes;
}

/** Some programs end each route with −1 −1. */
const withoutEnd = (values: number[]) => values.slice(0, values.findLastIndex((value) => value !== -1) + 1);
const everyOther = (values: number[], from: number) =>
  values.filter((_, at) => at >= from && (at - from) % 2 === 0);

/** Job shops with tardiness start each row with release, due date, weight and the count of operations. */
function hasOwnValues(row: number[]): boolean {
  const [release = 0, due = 0, weight = 0, count = 0] = row;
  return (
    count > 2 &&
    row.length === 4 + 2 * count &&
    release < due &&
    weight < due &&
    !isPermutation(everyOther(row, 0))
  );
}

/** The forms that the rows' lengths allow. A row may start with the job's number or its count of operations. */
function formsOf(rows: number[][]): Form[] {
  if (rows.every(hasOwnValues)) return [[4, 5]];
  const isLed =
    rows.every((row) => row.length === 2 * (row[0] as number) + 1) ||
    isSerial(rows.map(([first = -1]) => first));
  const lead = rows.every((row) => row.length % 2 === 0)
    ? 0
    : isLed && rows.every((row) => row.length % 2 === 1)
      ? 1
      : -1;
  return lead < 0
    ? []
    : [
        [lead, lead + 1],
        [lead + 1, lead],
      ];
}

const isInOrder = (routes: number[][]) =>
  routes.every(
    (route) => route.length === routes[0]?.length && route[0] === routes[0]?.[0] && isSerial(route),
  );
const visitsAll = (routes: number[][], count: number) =>
  routes.every(
    (route) => route.length === count && isPermutation(route) && route.includes(0) === routes[0]?.includes(0),
  );

function underSizes(opening: Opening, { jobs, machines }: Sizes, isFlexible: boolean): Finding {
  const lines = opening.rows.slice(0, jobs);
  const first = valuesOf(lines[0]);
  const isWrapped = first.length < 2 * machines && fillsRows(opening.rows, jobs, 2 * machines);
  const flat = isWrapped ? opening.rows.flatMap(valuesOf) : [];
  const rows = isWrapped
    ? Array.from({ length: jobs }, (_, job) => flat.slice(2 * machines * job, 2 * machines * (job + 1)))
    : lines.map((line) => withoutEnd(valuesOf(line)));
  const isMachine = (value: number) => Number.isInteger(value) && value >= 0 && value <= machines;
  const isWhole = isWrapped || (lines.length === jobs && endsAt(opening.rows, jobs));
  for (const form of isWhole ? formsOf(rows) : []) {
    const routes = rows.map((row) => everyOther(row, form[0]));
    const isFull = visitsAll(routes, machines);
    const all = isFull ? [] : routes.flat();
    if (
      !all.every(isMachine) ||
      (all.includes(0) && all.includes(machines)) ||
      (!isFull && (isWrapped || form[0] > form[1]))
    )
      continue;
    // So many counts of operations and options do not agree by chance.
    if (!isFull && isFlexible && all.length >= 20) continue;
    // Small times pass for machines by chance.
    const isChance = !isFull && all.length < 20 && (isMatrix(opening) || opening.isEven);
    const evidence = isChance ? 'possible' : evidenceOf(opening, true, true);
    return { evidence, form, isWrapped, isInOrder: isFull && isInOrder(routes) };
  }
  const isNear =
    (first.length === 2 * machines && jobs !== 2 * machines) ||
    (first.length > 4 && first.length % 2 === 0 && isPermutation(everyOther(first, 0)));
  return { evidence: evidenceOf(opening, false, isNear), form: [0, 1] };
}

/** Without sizes, the pairs must be unmistakable, since bare numbers are otherwise a table of times. */
function withoutSizes({ all: lines, start, titles, hasCells }: Opening): Finding {
  const none: Finding = { evidence: 'none', form: [0, 1] };
  const [first] = lines;
  const isBelowHeader = hasCells && /[,;]/.test(titles.at(-1) ?? '') && !titles.at(-1)?.startsWith('#');
  const isSmall = (value: number) => Number.isInteger(value) && value <= 1000;
  if (!first || lines.length < 2 || isBelowHeader || !everyOther(valuesOf(first), 0).every(isSmall))
    return none;
  const widest = lines.reduce((most, line) => Math.max(most, valuesOf(line).length), 0);
  if (everyOther(valuesOf(first), 0).some((machine) => machine > widest)) return none;
  const rows = lines.map((line) => withoutEnd(valuesOf(line)));
  if (rows.some((row) => row.length % 2 > 0)) return none;
  const routes = rows.map((row) => everyOther(row, 0));
  const all = routes.flat();
  const machines = new Set(all).size;
  const longest = routes.reduce((most, route) => Math.max(most, route.length), 0);
  if (longest < 2 || machines < 2 || machines > 2 * longest || !isNumbering(all)) return none;
  const isFull = visitsAll(routes, machines);
  const isRagged =
    routes.some((route) => route.length < longest) &&
    routes.every((route) => new Set(route).size === route.length);
  const timesStandOut = rows.some((row) => everyOther(row, 1).some((time) => time > 2 * machines));
  const isSure = (isFull || isRagged) && all.length >= 6;
  const isLikely = timesStandOut && all.length >= 12 && machines <= longest;
  return {
    evidence: isSure
      ? titles.length > 0 && !titles.some((title) => /^#|shop|instance|\d/i.test(title))
        ? 'convention'
        : 'fits'
      : isLikely
        ? 'convention'
        : isFull
          ? 'possible'
          : 'none',
    form: [0, 1],
    isInOrder: isFull && isInOrder(routes),
    assumed: { jobs: rows.length, machines, width: 0, line: first.line, next: start },
  };
}

function findingOf(sheet: Sheet): Finding {
  const opening = sheet.once(openingOf);
  const { sizes } = opening;
  const sized = sizes && underSizes(opening, sizes, sheet.once(fjsEvidenceIn) === 'fits');
  if (sized && sized.evidence !== 'none' && sized.evidence !== 'near') return sized;
  // Sizes that are wrong must not pass for a job of one operation.
  const bare = sizes?.width === 2 ? undefined : withoutSizes(opening);
  return bare && (bare.evidence !== 'none' || !sized) ? bare : (sized as Finding);
}

function routeOf(row: NumberRow, [machine, time]: Form, { options }: Attempt): Step[] {
  const values = withoutEnd(row.values);
  const lead = Math.min(machine, time);
  if (values.length % 2 !== lead % 2) throw refusal((w) => w.oddPairs, row.placeOf(values.length - 1));
  const steps: Step[] = [];
  for (let at = 0; at + lead < values.length; at += 2) {
    const placeOf = (key: string) => row.placeOf(at + (key === 'machine' ? machine : time));
    const option = { machine: values[at + machine] as number, time: values[at + time] as number, placeOf };
    if (option.time !== 0 || !options.zero) steps.push({ options: [option] });
  }
  return steps;
}

function jobsIn(body: Body, { form, isWrapped, evidence }: Finding, attempt: Attempt): Sketch {
  const { jobs, machines, line } = body.sizes;
  checkShopSize(jobs, 1, attempt.limits);
  // Jobs may differ in length only if all else is in order, since a short row is more often a slip.
  const hasEvenRows = isWrapped || (evidence === 'near' && valuesOf(body.peek()).length === 2 * machines);
  const rows = hasEvenRows
    ? body.rows(jobs, 2 * machines)
    : Array.from({ length: jobs }, () => body.row(() => true));
  const missing = rows.findIndex(({ values }) => values.length === 0);
  if (missing >= 0) throw refusal((w) => w.missingJob(line, jobs, missing + 1), { line });
  if (form[0] > form[1]) attempt.note((w) => w.timeFirst);
  const uneven = rows.filter(({ values }) => (values.length - Math.min(...form)) >> 1 !== machines).length;
  if (uneven > 0 && uneven < jobs) attempt.note((w) => w.unevenRoutes);
  attempt.isDoubtful ||= uneven === 1 && jobs > 3;
  const routes = rows.map((row) => routeOf(row, form, attempt));
  const hasValues = form[0] === 4;
  if (hasValues) attempt.note((w) => w.leadingValues);
  attempt.isDoubtful ||= hasValues;
  const jobOf = ({ values: [release, due, weight] }: NumberRow) =>
    hasValues ? { release, due, weight } : {};
  const sketch = { jobs: rows.map(jobOf), placeOf: (job: number) => rows[job]?.placeOf(0) };
  return routedSketch(sketch, routes, attempt, { count: machines });
}

function layoutFor(model: 'flow-shop' | 'job-shop'): Layout {
  return {
    evidence(sheet) {
      const { evidence, isInOrder: isLine = false } = sheet.once(findingOf);
      const isMarked = sheet.once(openingOf).titles.includes(JOB_SHOP_MARK) && evidence !== 'none';
      if (isMarked) return model === 'job-shop' ? 'stated' : 'none';
      return isLine === (model === 'flow-shop') ? evidence : 'none';
    },
    read(sheet, attempt): Draft[] {
      const finding = sheet.once(findingOf);
      const isNamed =
        attempt.options.format !== undefined || sheet.once(openingOf).titles.includes(JOB_SHOP_MARK);
      const read = (body: Body) => {
        const sketch = jobsIn(body, finding, attempt);
        const isLine = isOneLine(sketch) || attempt.options.zero;
        return isNamed && (model === 'job-shop' || !isLine)
          ? { ...sketch, model }
          : { ...sketch, mayBeLine: true };
      };
      return readSized(sheet, attempt, read, finding.assumed);
    },
  };
}

export const flowShopPairs = layoutFor('flow-shop');
export const jobShopPairs = layoutFor('job-shop');
