import type { Layout } from '../attempt.js';
import { finish } from '../finish.js';
import { checkShopSize, excerpt, refusal } from '../refusal.js';
import { routedSketch, withMachinesFirst } from '../routes.js';
import { isComment, type Line } from '../sources/lines.js';
import type { Sheet } from '../sources/sheet.js';
import { Amounts } from '../table/amounts.js';
import { numberReader } from '../table/numbers.js';
import { routeIn, type Visit } from '../table/route-cells.js';
import { CURRENT } from '../table/vocabulary.js';

// A line for each job, such as `Job 1: Saw(8) > Mill(20)`, that is not a row of cells.

const MOST_TITLES = 10;

function jobIn({ text, values }: Line): { name?: string; steps: Visit[][] } | undefined {
  if (values) return undefined;
  const bare = text.replace(/[,;]$/, '');
  const [, name, rest = ''] =
    /^([\p{L}\d][^:=：,;\t()[\]]{0,60}?)\s*[:=：]\s*(.*)$/u.exec(bare) ??
    /^(j(?:ob)?[ _]?\d+)\s+(.*)$/i.exec(bare) ??
    [];
  const named = routeIn(rest);
  const steps = named ?? routeIn(bare);
  return steps && { ...(named && { name }), steps };
}

const STEP =
  /^[-*•]? ?(?:(?:op|operation|task|step|工序) ?\d+ ?[:.：] ?)?(\p{L}[\p{L}_ ]{0,40}?\d*)(?:[,:=：]\s*|\s+)(\d+(?:\.\d+)?)$/iu;

const headingIn = ({ text }: Line) =>
  text.length < 40 && CURRENT.isJobLabel(text) && !/\d\W+\d/.test(text)
    ? text.replace(/[:：]$/, '')
    : undefined;

function stepIn({ text }: Line): Visit[] | undefined {
  const [, machine, time] = (text.length < 100 && STEP.exec(text)) || [];
  return machine && time && !CURRENT.isField(CURRENT.meaningOf(machine)) ? [[machine, time]] : undefined;
}

/** The index of the first job's heading, if each operation has a line of its own below it. */
function firstHeadingOf({ lines, text }: Sheet): number {
  const top = text === undefined ? [] : lines.first(2 * MOST_TITLES);
  const start = top.findIndex(headingIn);
  const below = top.slice(start + 1);
  const fits =
    start >= 0 &&
    below.every((line) => headingIn(line) || stepIn(line)) &&
    below.some((line) => !headingIn(line));
  return fits && !top.slice(0, start).some(({ text: title }) => /\d[\s,;]+\d/.test(title)) ? start : -1;
}

/** The index of the first job's line. */
function startOf({ lines, text, delimiter = ' ' }: Sheet): number {
  const top = text === undefined ? [] : lines.first(MOST_TITLES);
  const start = top.findIndex((line) => (jobIn(line)?.steps.length ?? 0) > 1);
  const first = top.findLastIndex((line, at) => at < start && !jobIn(line)?.name) + 1;
  const isHeader = (line: Line) =>
    !isComment(line.text) && delimiter !== ' ' && line.text.includes(delimiter);
  return start < 0 || top.slice(0, first).some((line) => isHeader(line) || (line.values?.length ?? 0) > 2)
    ? -1
    : first;
}

export const routeLines: Layout = {
  evidence: (sheet) => (sheet.once(startOf) < 0 && sheet.once(firstHeadingOf) < 0 ? 'none' : 'fits'),
  read(sheet, attempt) {
    const { lines } = sheet;
    const heading = sheet.once(firstHeadingOf);
    const start = heading < 0 ? Math.max(0, sheet.once(startOf)) : heading;
    const amounts = new Amounts(attempt, numberReader([], undefined, attempt.options.decimal));
    const found: { line: number; name?: string; steps: Visit[][] }[] = [];
    for (let at = start, line = lines.at(at); line; line = lines.at(++at)) {
      if (isComment(line.text)) continue;
      const name = heading < 0 ? undefined : headingIn(line);
      const step = heading < 0 || name ? undefined : stepIn(line);
      if (step && found.at(-1)?.steps.push(step)) continue;
      const [job, shown] = [name ? { name, steps: [] } : jobIn(line), excerpt(line.text)];
      if (!job) throw refusal((w) => w.notARoute(shown), { line: line.line });
      checkShopSize(found.push({ line: line.line, ...job }), 1, attempt.limits);
    }
    const visits = withMachinesFirst(
      found.map(({ steps }) => steps),
      attempt,
    );
    const routes = found.map(({ line }, job) => {
      const placeOf = () => ({ line });
      const optionsOf = (step: Visit[]) =>
        step.flatMap(([machine, cell]) => {
          const time = amounts.visit(cell, placeOf);
          return time === null ? [] : [{ machine, time, placeOf }];
        });
      return (visits[job] ?? [])
        .map((step) => ({ options: optionsOf(step) }))
        .filter(({ options }) => options.length > 0);
    });
    const jobs = found.map(({ name }) => (name ? { name } : {}));
    const titles = [sheet.title, ...lines.first(start).map(({ text }) => text)];
    const sketch = { jobs, titles, placeOf: (job: number) => ({ line: found[job]?.line }) };
    return [finish(routedSketch(sketch, routes, attempt), attempt)];
  },
};
