import { modelShape } from '../../../instance/models.js';
import type { ModelId } from '../../../types/instance.js';
import type { Plan } from '../../../types/shop.js';
import type { Attempt, Layout } from '../../attempt.js';
import { finish } from '../../finish.js';
import { checkShopSize, excerpt, refusal } from '../../refusal.js';
import type { Job, Sketch } from '../../sketch.js';
import type { Sheet } from '../../sources/sheet.js';
import { blocksIn, isLekin, itemOf, type LekinBlock, numberOf } from './blocks.js';
import { planOf, sequenceOf } from './schedules.js';
import { checkAlike, plainWorkcenter, setupTablesOf, type Workcenter, workcenterOf } from './shop.js';

interface Operation {
  station: string;
  time: number;
  status: string;
  line: number;
}

/** The sheet with the other LEKIN files of its instance. Where there are several instances, their names pair them. */
function filesWith(sheet: Sheet, attempt: Attempt): Sheet[] {
  const all = [sheet, ...attempt.unread.filter(isLekin)];
  const areSeveral = all.filter(({ text = '' }) => /^[ \t]*job:/im.test(text)).length > 1;
  return all.filter(({ title }) => !areSeveral || title.toLowerCase() === sheet.title.toLowerCase());
}

function operationsOf({ items }: LekinBlock): Operation[] {
  return items
    .filter(({ key }) => key === 'oper')
    .map(({ value, line }) => {
      const [station = '', time = '', status] = value.split(';').map((part) => part.trim());
      return { station, time: numberOf(time, line), status: status?.toUpperCase() || 'A', line };
    });
}

function modelFor(shop: string, workcenters: Workcenter[], routes: number[][], plans: Plan[]): ModelId {
  const hasCopies = workcenters.some(({ machines }) => machines.length > 1);
  const isLine = routes.every((route) => route.every((station, at) => station > (route[at - 1] ?? -1)));
  if (!isLine || /^job/i.test(shop)) return 'job-shop';
  if (workcenters.length === 1) return hasCopies ? 'parallel-machines' : 'single-machine';
  if (!/^flow/i.test(shop)) return 'job-shop';
  const isPlain =
    !hasCopies && routes.every((route) => route.length === workcenters.length) && plans.every(sequenceOf);
  return isPlain ? 'flow-shop' : 'flexible-flow-shop';
}

function jobOf(block: LekinBlock, operations: Job['operations']): Job {
  const values = ['release', 'due', 'weight'].flatMap((key) => {
    const item = itemOf(block, key);
    return item ? [[key, numberOf(item.value, item.line)]] : [];
  });
  return { name: block.value, operations, ...Object.fromEntries(values) };
}

function orderFor(plan: Plan, model: ModelId, routes: number[][]): number[] | Plan | undefined {
  if (modelShape(model).schedule === 'sequence') return sequenceOf(plan);
  return model === 'job-shop'
    ? plan
    : plan.map((entry) => ({ ...entry, step: routes[entry.item]?.[entry.step] as number }));
}

function readBlocks(blocks: LekinBlock[], attempt: Attempt) {
  const withKey = (key: string) => blocks.filter((block) => block.key === key);
  const [jobBlocks, stationBlocks] = [withKey('job'), withKey('workcenter')];
  const [first] = jobBlocks;
  if (!first) throw refusal((w) => w.needsJobFile);
  checkShopSize(jobBlocks.length, 1, attempt.limits);
  checkShopSize(
    1,
    Math.max(stationBlocks.length, stationBlocks.flatMap(({ machines }) => machines).length),
    attempt.limits,
  );
  const listed = stationBlocks.map((block) => {
    attempt.sheet = block.sheet;
    if (stationBlocks.find(({ value }) => value === block.value) !== block)
      throw refusal((w) => w.givenTwice(excerpt(block.value)), block);
    return workcenterOf(block, attempt);
  });
  attempt.sheet = first.sheet;
  const operations = jobBlocks.map(operationsOf);
  const shop = withKey('shop')[0]?.value ?? '';
  const used = [...new Set(operations.flat().map(({ station }) => station))];
  if (!/^flow/i.test(shop)) used.sort(new Intl.Collator('en', { numeric: true }).compare);
  checkShopSize(1, used.length, attempt.limits);
  const workcenters = listed.length > 0 ? listed : used.map(plainWorkcenter);
  if (listed.length === 0) attempt.note((w) => w.noMachineFile);
  const stations = new Map(workcenters.map(({ name }, at) => [name, at]));
  const routes = operations.map((route) =>
    route.map(({ station, line }) => {
      if (stations.has(station)) return stations.get(station) as number;
      throw refusal((w) => w.noSuchMachine(excerpt(station), stations.size), { line });
    }),
  );
  return {
    shop,
    jobBlocks,
    stationBlocks,
    workcenters,
    operations,
    routes,
    schedules: withKey('schedule').slice(0, 100),
  };
}

/** LEKIN's `.job` file, with its `.mch` and `.seq` files if they are there. */
export const lekin: Layout = {
  evidence: (sheet) => (isLekin(sheet) ? 'stated' : 'none'),
  read(sheet, attempt) {
    const blocks = filesWith(sheet, attempt).flatMap((file) => {
      attempt.take(file);
      attempt.sheet = file;
      return file.once(blocksIn);
    });
    const { shop, jobBlocks, stationBlocks, workcenters, operations, routes, schedules } = readBlocks(
      blocks,
      attempt,
    );
    const byName = new Map(jobBlocks.map(({ value }, at) => [value, at]));
    const plans = schedules.map((schedule) => planOf(schedule, workcenters, byName, routes));

    const letters = [...new Set(operations.flat().map(({ status }) => status))].sort();
    const hasSetups = workcenters.some(({ setups }) => setups.length > 0);
    const familiesOf = (job: number) => (operations[job] ?? []).map(({ status }) => letters.indexOf(status));
    const setUp = (job: number) =>
      new Set(familiesOf(job).filter((_, at) => workcenters[routes[job]?.[at] ?? 0]?.setups.length));
    // Only a job shop has a family for each operation.
    const changesFamily = hasSetups && routes.some((_, job) => setUp(job).size > 1);
    const implied = changesFamily
      ? 'job-shop'
      : modelFor(
          shop,
          workcenters,
          routes,
          plans.filter((plan) => plan !== undefined),
        );
    const model = attempt.options.model ?? implied;
    if (changesFamily && model !== 'job-shop') throw refusal((w) => w.isJobShop(model), { path: 'model' });
    if (implied === 'flow-shop') attempt.offer({ model: 'flexible-flow-shop' }, false);
    if (hasSetups) attempt.note((w) => w.earlySetups);
    const jobs = jobBlocks.map((block, job) => {
      const families = changesFamily ? familiesOf(job) : [];
      const steps = operations[job]?.map(({ time }, at) => ({
        machine: routes[job]?.[at] as number,
        time,
        ...(changesFamily && { family: families[at] }),
      }));
      return {
        ...jobOf(block, steps),
        ...(hasSetups && !changesFamily && { family: [...setUp(job)][0] ?? 0 }),
      };
    });

    const [only] = model === 'parallel-machines' && workcenters.length === 1 ? workcenters : [];
    if (!only)
      for (const [at, block] of stationBlocks.entries())
        checkAlike(workcenters[at]?.releases ?? [], block, attempt);
    const available = only?.releases ?? workcenters.map(({ releases }) => releases[0] as number);
    const copies = workcenters.map(({ machines }) => machines.length);
    const setups = hasSetups ? setupTablesOf(workcenters, letters) : [];
    const sketch: Sketch = {
      jobs,
      model,
      machines: only?.machines ?? workcenters.map(({ name }) => name),
      stationCount: workcenters.length,
      fields: {
        ...(only ? { machineCount: copies[0] } : copies.some((count) => count > 1) && { copies }),
        ...(available.some(Boolean) && { available }),
        ...(hasSetups && { setups: only ? setups.map(({ machine: _, ...table }) => table) : setups }),
      },
      placeOf: (job, [key = '', step]) => {
        const block = jobBlocks[job] as LekinBlock;
        return {
          line:
            (key === 'operations' ? operations[job]?.[Number(step)] : itemOf(block, key))?.line ?? block.line,
        };
      },
    };
    const isFirst = attempt.instanceCount === 0;
    for (const [at, { value: name }] of schedules.entries()) {
      const order = plans[at] && orderFor(plans[at], model, routes);
      if (order && isFirst) attempt.schedules.push({ name, order });
      else attempt.note((w) => w.unfitSchedule(excerpt(name)));
      attempt.isDoubtful ||= !order;
    }
    return [finish(sketch, attempt)];
  },
};
