import type { Sketch } from '../sketch.js';
import type { Grid } from './cells.js';
import { type Body, columnsWith } from './jobs.js';

// What a table with a column of times for each machine says of stages that have several.

const COUNT = /[(（[] ?(?:(\d{1,3}) ?(?:machines?|mc|台)|[x×] ?(\d{1,3})) ?[)）\]]/i;
const STAGE = /^((?:s|stage|阶段|工序)[ _]?\d{1,3})[-_/ ,]+\p{L}/iu;

/** The counts in headings such as "Cutting (2 machines)", or in a row of the whole table. */
function copiesIn(body: Body, whole: Grid, row: number | undefined): number[] | undefined {
  const times = columnsWith(body, 'time');
  if (row !== undefined)
    return times.map((at) => body.amounts.number(whole.at(row, at), () => whole.placeOf(row, at)));
  const counts = times.map((at) => COUNT.exec(body.columns[at]?.heading ?? ''));
  return counts.some(Boolean) ? counts.map((found) => Number(found?.[1] ?? found?.[2] ?? 1)) : undefined;
}

/** Columns such as S1-M1 and S1-M2 are the alternatives of one step. */
export function withStages(sketch: Sketch, body: Body, whole: Grid, copiesRow: number | undefined): Sketch {
  const copies = copiesIn(body, whole, copiesRow);
  if (copies) return { ...sketch, fields: { copies } };
  const stages = columnsWith(body, 'time').map((at) =>
    STAGE.exec(body.columns[at]?.heading ?? '')?.[1]?.toLowerCase(),
  );
  const distinct = [...new Set(stages)];
  if (stages.includes(undefined) || distinct.length === stages.length) return sketch;
  body.attempt.note((w) => w.stageOptions);
  const jobs = sketch.jobs.map(({ times = [], ...job }) => {
    const optionsAt = (stage: string | undefined) =>
      times.flatMap((time, machine) =>
        time !== null && stages[machine] === stage ? [{ machine, time }] : [],
      );
    return {
      ...job,
      operations: distinct
        .map(optionsAt)
        .filter(({ length }) => length > 0)
        .map((options) => ({ options })),
    };
  });
  return { ...sketch, jobs, stationCount: stages.length };
}
