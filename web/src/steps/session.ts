import { batch, computed, signal } from '@preact/signals';
import { type Instance, type ModelId, validate } from 'schedlab';
import * as v from 'valibot';
import { linkView } from '../common/linked-views.js';
import { modelInfo } from '../common/models.js';
import { showView, view } from '../common/view.js';
import { Sheet, sheet } from '../practice/sheet.js';
import { instance as instanceInSolve, lastCheck } from '../solve/state/check.js';
import { optionsFor } from '../solve/state/run-solver.js';
import { StoredSchedule } from '../solve/state/schemas.js';
import { model, type Order, settings } from '../solve/state/work.js';

export const MODES = ['watch', 'practise', 'beat', 'worksheet'] as const;

/** A method on an instance. */
export interface Subject {
  instance: Instance;
  solver: string;
  parameters?: Record<string, number | string>;
  seed?: number;
  iterationLimit?: number;
}

/** Without an instance of its own, the view follows the one in Solve, and the options there. */
const chosen = signal<Partial<Subject>>({});

export const mode = signal<(typeof MODES)[number]>('watch');
export const stepAt = signal(0);
/** The person's own order in "Beat the heuristic". */
export const attempt = signal<Order | null>(null);

export const followsSolve = computed(() => !chosen.value.instance);

export const methodsOf = (id: ModelId) => modelInfo(id).solvers.filter(({ kind }) => kind !== 'alias');

/** A method that explains itself, and one that is ticked if there is one. */
function firstChoice(): string | undefined {
  const usable = methodsOf(model.value.id).filter(({ id }) => !lastCheck.value?.refusals[id]);
  const told = usable.filter(({ pseudocode }) => pseudocode.length > 0);
  return (told.find(({ id }) => settings.value.solvers.includes(id)) ?? told[0] ?? usable[0])?.id;
}

export const subject = computed((): Subject | undefined => {
  const own = chosen.value;
  if (own.instance) return own as Subject;
  const instance = instanceInSolve.value;
  if (!instance) return undefined;
  const wanted = own.solver && !lastCheck.value?.refusals[own.solver] ? own.solver : undefined;
  const methods = methodsOf(instance.model);
  const solver = methods.find(({ id }) => id === wanted) ?? methods.find(({ id }) => id === firstChoice());
  if (!solver) return undefined;
  const { parameters, seed, iterationLimit } = optionsFor(solver, instance);
  const changed = solver.id === own.solver ? own.parameters : {};
  return { instance, solver: solver.id, parameters: { ...parameters, ...changed }, seed, iterationLimit };
});

/** Changes what is stepped through, and goes back to its beginning. */
export function choose(change: Partial<Subject>): void {
  batch(() => {
    chosen.value = { ...chosen.peek(), ...change };
    stepAt.value = 0;
    attempt.value = null;
  });
}

/** An example that stands in for an instance to which the method does not apply, and that instance, if it is not Solve's. */
const standIns = new WeakMap<Instance, Instance | undefined>();

/** The instance that the person came with. */
export function originalOf(instance: Instance): Instance {
  return (standIns.has(instance) && (standIns.get(instance) ?? instanceInSolve.value)) || instance;
}

/** Shows a method on the instance that the person came with or, if one is given, on a stand-in. */
export function chooseMethod(solver: string, standIn?: Instance): void {
  const { instance } = chosen.peek();
  const original = instance && standIns.has(instance) ? standIns.get(instance) : instance;
  if (standIn) standIns.set(standIn, original);
  choose({ instance: standIn ?? original, solver, parameters: {} });
}

interface Opening extends Partial<Subject> {
  step?: number;
  mode?: (typeof MODES)[number];
  attempt?: Order | null;
}

function begin({ step = 0, mode: wanted = 'watch', attempt: order = null, ...rest }: Opening): void {
  batch(() => {
    chosen.value = rest;
    mode.value = wanted;
    stepAt.value = step;
    attempt.value = order;
  });
}

/** Shows the view on an instance of its own, and leaves the work in Solve alone. */
export function openSteps(opening: Opening & Subject): void {
  begin(opening);
  showView('steps');
}

export function stepThroughInSolve(solver: string): void {
  begin({ solver });
  showView('steps');
}

const State = v.object({
  instance: v.optional(v.custom<Instance>(() => true)),
  solver: v.optional(v.string()),
  parameters: v.optional(v.record(v.string(), v.union([v.number(), v.string()]))),
  seed: v.optional(v.number()),
  iterationLimit: v.optional(v.number()),
  step: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0))),
  mode: v.optional(v.picklist(MODES)),
  attempt: v.nullish(StoredSchedule),
  sheet: v.optional(Sheet),
});

type State = v.InferOutput<typeof State>;

function stateOf(shown: Partial<Subject> | undefined): State {
  const own = mode.peek() === 'worksheet' ? { sheet: sheet.peek() } : { attempt: attempt.peek() };
  return { ...shown, ...own, step: stepAt.peek(), mode: mode.peek() };
}

async function restore({ sheet: fields, ...opening }: State): Promise<void> {
  if (opening.instance !== undefined) {
    const [error] = await validate(opening.instance);
    if (error) throw error;
    if (methodsOf(opening.instance.model).every(({ id }) => id !== opening.solver))
      throw new RangeError('The model has no such method');
  }
  if (fields) sheet.value = fields;
  begin(opening);
}

linkView('steps', { schema: State, read: () => stateOf(subject.peek()), open: restore });

const THIS_TAB = 'schedlab.steps';

/** A reload in the middle of a lecture comes back to the same step. */
export async function startSession(): Promise<void> {
  view.subscribe((name) => name === 'solve' && choose({ instance: undefined }));
  addEventListener('pagehide', () => {
    try {
      sessionStorage.setItem(THIS_TAB, JSON.stringify({ version: 1, ...stateOf(chosen.peek()) }));
    } catch {
      // A reload then starts from the instance in Solve.
    }
  });
  if (view.peek() !== 'steps') return;
  try {
    const { version, ...state } = JSON.parse(sessionStorage.getItem(THIS_TAB) ?? '');
    if (version === 1) await restore(v.parse(State, state));
  } catch {
    // Likewise.
  }
}
