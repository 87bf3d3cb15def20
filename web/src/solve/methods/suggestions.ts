import type { Instance, ModelInfo, Objective, SolverInfo } from 'schedlab';

const MOST_SUGGESTED = 3;

/** The textbook's methods for each objective, the most telling first. A model has only some of them. */
const FOR_OBJECTIVE: Record<Objective, string> = {
  makespan:
    'johnson jackson lapt mcnaughton hu profile-fitting neh johnson-3 cds palmer shifting-bottleneck giffler-thompson multifit lpt mwkr fcfs',
  'total-completion': 'srpt assignment spt chains neh giffler-thompson fcfs',
  'weighted-completion': 'wspt chains neh spt fcfs',
  'max-lateness': 'preemptive-edd lawler edd lateness-branch-and-bound slack neh critical-ratio',
  'total-tardiness': 'atc edd neh slack spt',
  'weighted-tardiness': 'atc wspt neh edd',
  'late-jobs': 'moore-hodgson edd neh spt',
  'weighted-late-jobs': 'moore-hodgson wspt neh atc edd',
};

/** Methods that run on more instances than they were made for. */
function isMadeFor(instance: Instance): Record<string, boolean> {
  const hasPrecedence =
    'jobs' in instance && instance.jobs.some((job) => 'after' in job && job.after?.length);
  const hasReleases = 'jobs' in instance && instance.jobs.some((job) => 'release' in job && job.release);
  const isPreemptive = 'preemptive' in instance && Boolean(instance.preemptive);
  return {
    lpt: instance.model === 'parallel-machines' || instance.model === 'open-shop',
    mwkr: instance.model !== 'parallel-machines',
    lawler: hasPrecedence,
    chains: hasPrecedence,
    hu: hasPrecedence,
    'lateness-branch-and-bound': hasReleases,
    srpt: isPreemptive,
    'preemptive-edd': isPreemptive,
    mcnaughton: isPreemptive,
    'profile-fitting': 'buffers' in instance && instance.buffers === 'blocking',
  };
}

/** `auto`, and a few of the usable methods that are worth comparing with it on this instance. */
export function suggested(model: ModelInfo, usable: SolverInfo[], instance: Instance | null): string[] {
  const objective = (instance && 'objective' in instance && instance.objective) || 'makespan';
  const madeFor = instance ? isMadeFor(instance) : {};
  const ranked = model.groups.includes('shop')
    ? FOR_OBJECTIVE[objective].split(' ').filter((id) => madeFor[id] ?? true)
    : model.solvers.flatMap(({ id, published }) => (published ? [id] : []));
  return [
    'auto',
    ...ranked.filter((id) => usable.some((solver) => solver.id === id)).slice(0, MOST_SUGGESTED),
  ];
}
