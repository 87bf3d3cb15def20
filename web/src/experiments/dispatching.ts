import type { ExperimentRow, Text } from 'schedlab';
import { phrases } from '../text/phrases.js';
import { meanOf, rateOf, runsOf } from './columns.js';
import type { Column, Estimate, Experiment, Spec } from './experiment.js';

const RULES = ['fcfs', 'spt', 'lpt', 'wspt', 'edd', 'slack', 'critical-ratio', 'mwkr', 'atc'];
const OBJECTIVES = [
  'makespan',
  'total-completion',
  'weighted-completion',
  'max-lateness',
  'weighted-tardiness',
  'late-jobs',
];
const TARDINESS_FACTORS = [0.2, 0.4, 0.6];

/**
 * On each instance, where the rule stands from the best rule (0) to the worst (100). A gap in percent would fail
 * here, since the best tardiness is often 0 and the best lateness below it.
 */
function standingsOf(rule: string, rows: ExperimentRow[]): number[] | undefined {
  return runsOf(rule, rows)?.map(({ objective }, at) => {
    const values = rows.map(({ runs }) => runs[at]?.objective ?? objective);
    const [best, worst] = [Math.min(...values), Math.max(...values)];
    return worst > best ? (100 * (objective - best)) / (worst - best) : 0;
  });
}

/** Nine full names would not fit one table. */
const nameOf = (rule: string): Text => phrases.studies.rules.short[rule as 'spt'];

function columns(estimateOf: (standings: number[]) => Estimate | null): Column[] {
  return RULES.map((rule) => ({
    label: nameOf(rule),
    digits: 0,
    ours(rows) {
      const standings = standingsOf(rule, rows);
      return standings && estimateOf(standings);
    },
  }));
}

const words = phrases.studies.rules;

function shop(model: Spec['model'], size: number, machines?: number): Partial<Spec> {
  const parameters = { ...(machines && { machines }), maxWeight: 10, dueRange: 0.6 };
  const sizes = OBJECTIVES.flatMap((objective) =>
    TARDINESS_FACTORS.map((tardinessFactor) => ({ size, objective, tardinessFactor })),
  );
  return { model, sizes, parameters };
}

export const DISPATCHING: Experiment = {
  id: 'dispatching',
  ...phrases.studies.dispatching,
  group: words.group,
  spec: { model: 'job-shop', sizes: [], solvers: RULES, samples: 30, timeLimit: 10, reference: null },
  choice: {
    label: words.shop,
    variants: [
      { id: 'dispatching', label: words.jobShop, spec: shop('job-shop', 12, 5) },
      { id: 'dispatching-parallel', label: words.parallel, spec: shop('parallel-machines', 20, 3) },
      { id: 'dispatching-single', label: words.single, spec: shop('single-machine', 20) },
    ],
  },
  across: 'tardinessFactor',
  panels: () => [
    {
      title: words.standing,
      note: words.standingNote,
      columns: columns((standings) => meanOf(standings, [0, 100])),
      best: 'least',
      plot: 'dots',
    },
    {
      title: words.wins,
      columns: columns((standings) => rateOf(standings.map((standing) => standing === 0))),
      best: 'greatest',
    },
  ],
};
