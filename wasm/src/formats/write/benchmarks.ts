import { machineCountOf } from '../../instance/items.js';
import { LIMITS } from '../../instance/models.js';
import type { FlowShop, Instance } from '../../types/instance.js';
import type { Format } from '../../types/parse.js';
import type { JobShop, MachineOption, RouteStep } from '../../types/shop.js';
import { Attempt } from '../attempt.js';
import { FJS_MARK } from '../layouts/fjs.js';
import { JOB_SHOP_MARK } from '../layouts/pairs.js';
import { NAMES_MARK } from '../layouts/sized.js';
import { ranked } from '../rank.js';
import { refusal } from '../refusal.js';
import { Sheet } from '../sources/sheet.js';

const cannotHold = (format: Format, what: string) =>
  refusal((w) => w.cannotHold(format, what), { path: 'format' }, 'unsupported');

/** These formats hold times, routes and names, and nothing else. */
function checkPlain(instance: Instance, model: 'flow-shop' | 'job-shop', format: Format): void {
  if (instance.model !== model) throw cannotHold(format, instance.model);
  const held = ['model', 'name', 'machines', 'jobs', 'times', 'operations', 'machine', 'time', 'options'];
  const { jobs } = instance as FlowShop | JobShop;
  for (const part of [
    instance,
    ...jobs,
    ...jobs.flatMap((job) => ('operations' in job ? job.operations : [])),
  ]) {
    const [key] =
      Object.entries(part).find(
        ([own, value]) => !held.includes(own) && ![undefined, 'makespan', 'unlimited'].includes(value),
      ) ?? [];
    if (key) throw cannotHold(format, key);
  }
}

/** Whether the text is read in this format with no question. */
function isClear(text: string, format: Format): boolean {
  const [best, second] = ranked(new Sheet({ name: '', file: 0, text }, LIMITS), new Attempt({}));
  return best?.format === format && best.strength !== second?.strength;
}

function namesOf({ name, machines, jobs }: FlowShop | JobShop): string {
  const jobNames = jobs.some((job) => job.name !== undefined) ? jobs.map((job) => job.name) : undefined;
  const names = JSON.stringify({ name, machines, jobs: jobNames });
  return names === '{}' ? '' : `${NAMES_MARK}${names}\n`;
}

const linesOf = (rows: number[][]) => rows.map((row) => `${row.join(' ')}\n`).join('');

export function taillardOf(instance: Instance): string {
  checkPlain(instance, 'flow-shop', 'taillard');
  const { jobs } = instance as FlowShop;
  const size = `${jobs.length} ${machineCountOf(instance)}\n`;
  const rows = linesOf((jobs[0]?.times ?? []).map((_, at) => jobs.map(({ times }) => times[at] as number)));
  // The original captions go in only where the bare numbers would fit another format too.
  const head = isClear(size + rows, 'taillard')
    ? size
    : `number of jobs, number of machines :\n${size}processing times :\n`;
  return head + rows + namesOf(instance as FlowShop);
}

const optionsOf = (step: RouteStep): MachineOption[] => ('options' in step ? step.options : [step]);

export function jobShopOf(instance: Instance): string {
  checkPlain(instance, 'job-shop', 'job-shop');
  const routes = (instance as JobShop).jobs.map(({ operations }) => operations.map(optionsOf));
  if (routes.flat().some((options) => options.length > 1)) throw cannotHold('job-shop', 'options');
  // Machines count from 0, or from 1 if none is 0.
  const first = routes.flat(2).some(({ machine }) => machine === 0) ? 0 : 1;
  const rows = routes.map((route) => route.flat().flatMap(({ machine, time }) => [machine + first, time]));
  const text = linesOf([[routes.length, machineCountOf(instance)], ...rows]);
  return (isClear(text, 'job-shop') ? '' : `${JOB_SHOP_MARK}\n`) + text + namesOf(instance as JobShop);
}

export function fjsOf(instance: Instance): string {
  checkPlain(instance, 'job-shop', 'fjs');
  const routes = (instance as JobShop).jobs.map(({ operations }) => operations.map(optionsOf));
  const flexibility = Number((routes.flat(2).length / routes.flat().length).toFixed(2));
  const rows = routes.map((route) => [
    route.length,
    ...route.flatMap((options) => [
      options.length,
      ...options.flatMap(({ machine, time }) => [machine + 1, time]),
    ]),
  ]);
  const text = linesOf([[routes.length, machineCountOf(instance), flexibility], ...rows]);
  return (isClear(text, 'fjs') ? '' : `${FJS_MARK}\n`) + text + namesOf(instance as JobShop);
}
