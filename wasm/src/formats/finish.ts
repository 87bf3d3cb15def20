import { modelShape } from '../instance/models.js';
import type { ModelShape } from '../types/catalog.js';
import type { ModelId } from '../types/instance.js';
import type { ParseOptions } from '../types/parse.js';
import type { Objective } from '../types/shop.js';
import type { Attempt, Draft } from './attempt.js';
import { withFamilies } from './families.js';
import { otherModel, parametersOf } from './parameters.js';
import { excerpt, question, refusal } from './refusal.js';
import { isOneLine, type Job, jobsFor, type Sketch } from './sketch.js';
import { nameIn } from './table/names.js';
import { numberReader } from './table/numbers.js';
import { LEARNING_KEYS, type Settings } from './table/settings.js';

const TITLED: [RegExp, ParseOptions][] = [
  [/open[-_ ]?shop|开放车间|\bO[m\d]? ?\|[^|]*\|/i, { model: 'open-shop' }],
  [/unrelated|parallel[-_ ]machines|并行机|\b[PQR][m\d]? ?\|[^|]*\|/i, { model: 'parallel-machines' }],
];

const MACHINES_IN_TITLE =
  /\b(\d+)[- ](?:(?:identical|parallel)[- ]){0,2}(?:machines|processors)\b|(\d+) ?台/i;

/** A list of times under a title such as "3 identical machines" is not for one machine. */
function checkOneMachine(titles: string[]): void {
  for (const title of titles) {
    const [, english, chinese] = MACHINES_IN_TITLE.exec(title) ?? [];
    const machineCount = Number(english ?? chinese);
    if (!(machineCount > 1) && !/parallel[-_ ]machines|并行机/i.test(title)) continue;
    const parallel: ParseOptions = {
      model: 'parallel-machines',
      ...(machineCount > 1 && { parameters: { machineCount } }),
    };
    throw question(
      (w) => w.whichModel(excerpt(title), 'parallel-machines', 'single-machine'),
      { path: 'model' },
      [parallel, { model: 'single-machine' }],
    );
  }
}

function checkBuffers(titles: string[]): void {
  const title = titles.find((text) => /no[-_ ]?wait|\bblocking\b|[无零]等待|阻塞/i.test(text));
  if (!title) return;
  const titled = /blocking|阻塞/i.test(title) ? 'blocking' : 'no-wait';
  const answers = [titled, 'unlimited'].map((buffers) => ({ parameters: { buffers } }));
  throw question((w) => w.whichBuffers(excerpt(title), titled), { path: 'buffers' }, answers);
}

const OBJECTIVE_WORDS: [RegExp, Objective][] = [
  [/weighted[-_ ](completion|flow)|加权(总)?完工/i, 'weighted-completion'],
  [/flow[-_ ]?time|(total|sum of|mean|average)[-_ ]completion|总完工|总流程/i, 'total-completion'],
  [/max(imum)?[-_ ]lateness|\bl_?max\b|最大延迟/i, 'max-lateness'],
  [/(tardy|late)[-_ ]jobs|误工工件/i, 'late-jobs'],
  [/makespan|\bc_?max\b|最大完工/i, 'makespan'],
];

/** A due date above the table is that of every job. */
function shareDueDate(
  settings: Settings,
  { jobs, numberIn = numberReader([], undefined, undefined) }: Sketch,
): void {
  const setting = settings.get('due');
  if (!setting || jobs.some((job) => 'due' in job)) return;
  const due = numberIn(setting.values[0] ?? '', () => setting);
  for (const job of jobs) job.due = due;
  settings.delete('due');
}

/** The model for jobs whose input names none. Those that would fit as well are offered. */
function likeliestModel(sketch: Sketch, attempt: Attempt): ModelId {
  const { jobs, settings, fields = {}, titles = [] } = sketch;
  const sets = (key: string) =>
    settings?.has(key) || key in fields || attempt.options.parameters?.[key] !== undefined;
  const [first] = jobs;
  const offer = (model: ModelId, isLikely: boolean) => attempt.offer({ model }, isLikely);
  const width = sketch.stationCount ?? first?.times?.length ?? 1;
  const hasFields = jobs.some((job) =>
    ['release', 'due', 'weight', 'family', 'after', 'setup'].some((key) => key in job),
  );
  const isOneStep = width === 1 && jobs.every(({ operations = [] }) => operations.length < 2);
  if (isOneStep && sets('machineCount')) return 'parallel-machines';
  if (isOneStep && !sets('copies')) {
    checkOneMachine(titles);
    if (first?.times && !hasFields) offer('single-machine', false);
    return first?.times && !hasFields ? 'flow-shop' : 'single-machine';
  }
  const isLine = first?.operations && isOneLine(sketch);
  const isRouted = first?.operations && !(isLine && sketch.mayBeLine);
  const skips = jobs.some(({ times }) => times?.includes(null));
  const line =
    skips || sets('copies') || jobs.some(({ after }) => after) ? 'flexible-flow-shop' : 'flow-shop';
  const model = isRouted ? 'job-shop' : line;
  const [pattern, titled] = TITLED.find(([words]) => titles.some((title) => words.test(title))) ?? [];
  if (titled) {
    const title = excerpt(titles.find((text) => pattern?.test(text)));
    throw question((w) => w.whichModel(title, titled.model ?? '', model), { path: 'model' }, [
      titled,
      { model },
    ]);
  }
  if (isLine) offer(isRouted ? line : 'job-shop', Boolean(isRouted));
  if (!isRouted || isLine) offer('parallel-machines', skips);
  offer('open-shop', false);
  return model;
}

function objectiveFor(jobs: Job[], model: ModelShape): Objective {
  const [hasDue, hasWeight] = ['due', 'weight'].map((key) => jobs.some((job) => key in job));
  if (hasDue) return hasWeight ? 'weighted-tardiness' : 'total-tardiness';
  if (hasWeight) return 'weighted-completion';
  return model.stations === 'one' ? 'total-completion' : 'makespan';
}

/** Takes the counts of jobs and machines that only repeat what the table shows, and refuses wrong ones. */
function checkCounts(settings: Settings, sketch: Sketch, model: ModelShape): void {
  const [first] = sketch.jobs;
  const stations = sketch.stationCount ?? first?.times?.length ?? 1;
  const isOwnCount = model.stations === 'count-or-times' && (stations === 1 || settings.has('version'));
  const counts = { jobCount: sketch.jobs.length, ...(!isOwnCount && { machineCount: stations }) };
  for (const [key, count] of Object.entries(counts)) {
    const setting = settings.get(key);
    if (setting && Number(setting.values[0]) !== count)
      throw refusal((w) => w.wrongCount(excerpt(setting.values[0]), count), setting);
    settings.delete(key);
  }
}

/** Gives the sketch its model, its parameters and an objective. */
export function finish(found: Sketch, attempt: Attempt): Draft {
  const sketch = { ...found, titles: found.titles?.map((title) => title.slice(0, 200)) };
  const { options, limits } = attempt;
  if (sketch.stated && options.model && sketch.stated !== options.model)
    throw otherModel(sketch.stated, options.model);
  const model = modelShape(sketch.stated ?? options.model ?? sketch.model ?? likeliestModel(sketch, attempt));
  const settings: Settings = new Map(sketch.settings);
  const isOwn = settings.has('version');
  const { words } = sketch;
  const [[name = sketch.name] = [], machines = sketch.machines] = ['name', 'machines'].map((key) =>
    settings.get(key)?.values.map((cell) => nameIn(cell, words)),
  );
  checkCounts(settings, sketch, model);
  for (const key of ['model', 'version', 'name', 'machines']) settings.delete(key);
  if (model.groups.includes('shop')) shareDueDate(settings, sketch);
  const setups = withFamilies(sketch, limits);
  const values = { ...sketch.fields, ...parametersOf(model, settings, sketch, attempt) };
  if (!isOwn && !values.buffers && model.features.some((feature) => feature.name === 'buffers'))
    checkBuffers(sketch.titles ?? []);
  const isIdentical =
    model.work === 'time-or-times' &&
    !isOwn &&
    (sketch.stationCount ?? sketch.jobs[0]?.times?.length ?? 1) === 1;
  const jobs = jobsFor(isIdentical ? { ...model, work: 'time' } : model, sketch);
  if (isIdentical && values.machineCount === undefined)
    throw question((w) => w.needsMachineCount, { path: 'machineCount' }, []);
  if (
    !options.zero &&
    !isOwn &&
    sketch.jobs.some(
      ({ times = [], operations = [] }) =>
        (times.length > 1 && times.includes(0)) ||
        operations.some((step) => 'time' in step && step.time === 0),
    )
  ) {
    if (attempt.table && model.groups.includes('shop')) attempt.offer({ zero: 'skip' }, true);
  }
  if (options.zero) attempt.note((w) => w.zeroSkips);
  const objective =
    model.groups.includes('shop') && !isOwn && !values.objective
      ? (sketch.objective ?? objectiveFor(jobs, model))
      : undefined;
  const [, titled] =
    OBJECTIVE_WORDS.find(([pattern]) => sketch.titles?.some((title) => pattern.test(title))) ?? [];
  if (objective && titled && titled !== objective) attempt.offer({ parameters: { objective: titled } }, true);
  const objectiveName = model.objectives.find(({ id }) => id === objective)?.name;
  if (objectiveName) attempt.note((w, language) => w.objectiveIs(objectiveName[language]));
  const names =
    isIdentical && !sketch.settings?.has('machines') && sketch.machines?.length !== values.machineCount
      ? undefined
      : machines;
  return {
    value: {
      model: model.id,
      ...(name !== undefined && { name }),
      ...(names && { machines: names }),
      ...(objective && objective !== 'makespan' && { objective }),
      ...values,
      ...(setups && { setups }),
      [model.itemKey]: jobs,
    },
    placeOf: ([key = '', item, ...keys]) =>
      key === model.itemKey
        ? keys.length > 0
          ? sketch.placeOf(Number(item), keys)
          : undefined
        : sketch.settings?.get(key === 'learning' ? LEARNING_KEYS[item as 'curve'] : key),
  };
}
