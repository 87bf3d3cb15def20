import type { ExperimentRow } from 'schedlab';
import { solverName } from '../common/models.js';
import { phrases, verbatim } from '../text/phrases.js';
import { figure, meanOf, runsOf } from './columns.js';
import type { Column, Estimate, Experiment, Panel } from './experiment.js';

const model = 'batch-tardiness';
const SMALL = Array.from({ length: 14 }, (_, at) => 5 + at);
const LARGE = Array.from({ length: 10 }, (_, at) => 100 * (at + 1));
const RULES = ['spt', 'wspt', 'edd', 'wedd'];

/** Hu, Wu, Wu and Yang give these two points of Figure 1 in their text. */
const PRINTED_SECONDS: Record<number, number> = { 13: 35, 17: 3 * 3600 };

const SETTINGS = [1, 50].flatMap((movesPerTemperature) =>
  [1, 0.02].map((finalTemperature) => ({
    solver: 'hu-annealing',
    label: `L = ${movesPerTemperature}, T = ${finalTemperature}`,
    parameters: { movesPerTemperature, finalTemperature },
  })),
);

function settingPanels(): Panel[] {
  const columns = (key: 'meanGap' | 'meanSeconds') =>
    SETTINGS.map(({ label }) => ({ label: verbatim(label), ...figure(label, key) }));
  return [
    { title: phrases.experiments.meanGap, columns: columns('meanGap'), hasGaps: true, plot: 'linear' },
    { title: phrases.experiments.meanSeconds, columns: columns('meanSeconds'), plot: 'linear' },
  ];
}

const valuesOf = (solver: string, rows: ExperimentRow[]) =>
  runsOf(solver, rows)?.map(({ objective }) => objective) ?? [];

/** Of the means, since a rule can reach zero on one instance. */
function gainOver(rule: string, rows: ExperimentRow[]): Estimate | null | undefined {
  if (rows.length === 0) return undefined;
  const [ruled, annealed] = [valuesOf(rule, rows), valuesOf('hu-annealing', rows)];
  const base = meanOf(ruled)?.value;
  if (!base) return null;
  const ratio = Number(meanOf(annealed)?.value) / base;
  // The delta method: what each instance adds to the error of a ratio of two means.
  const gains = annealed.map((value, at) => 100 * (1 - ratio - (value - ratio * Number(ruled[at])) / base));
  return meanOf(gains, [-Infinity, 100]);
}

const lostToEdd: Column = {
  label: phrases.studies.hu.lostToEdd,
  ours(rows) {
    const ruled = valuesOf('edd', rows);
    const lost = valuesOf('hu-annealing', rows).filter((value, at) => value > Number(ruled[at]));
    return rows.length > 0 ? { value: lost.length } : undefined;
  },
  isAside: true,
};

const large = { model, sizes: LARGE, samples: 4, timeLimit: 10, reference: null } as const;

export const HU: Experiment[] = [
  {
    id: 'hu-figure-1',
    ...phrases.studies['hu-figure-1'],
    spec: { model, solvers: ['subset-dp'], sizes: SMALL, samples: 10, timeLimit: 10 },
    panels: () => [
      {
        title: phrases.experiments.meanSeconds,
        columns: [
          {
            label: solverName(model, 'subset-dp'),
            ...figure('subset-dp', 'meanSeconds'),
            printed: ({ size }) => PRINTED_SECONDS[size],
          },
        ],
        printedIs: 'rough',
        plot: 'log',
      },
    ],
  },
  {
    id: 'hu-figure-2',
    ...phrases.studies['hu-figure-2'],
    spec: { model, solvers: SETTINGS, sizes: SMALL, samples: 10, timeLimit: 10, reference: 'subset-dp' },
    panels: settingPanels,
  },
  {
    id: 'hu-figure-3',
    ...phrases.studies['hu-figure-3'],
    spec: { ...large, solvers: ['hu-annealing', ...RULES] },
    full: { samples: 10 },
    panels: () => [
      {
        title: phrases.studies.hu.gain,
        columns: [
          ...RULES.map(
            (rule): Column => ({
              label: solverName(model, rule),
              ours: (rows) => gainOver(rule, rows),
              printed: () => 20,
              digits: 1,
            }),
          ),
          lostToEdd,
        ],
        printedIs: 'least',
        plot: 'linear',
      },
    ],
  },
  {
    id: 'hu-figure-4',
    ...phrases.studies['hu-figure-4'],
    spec: { ...large, solvers: SETTINGS },
    full: { samples: 10 },
    panels: settingPanels,
  },
];
