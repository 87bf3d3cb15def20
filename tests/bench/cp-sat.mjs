import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The folder of the npm package `or-tools-wasm`, if there is one to compare with. */
export const cpSatFolder = process.env.OR_TOOLS_WASM;

/**
 * Solves a job shop with fixed machines by CP-SAT on one worker, for the makespan or the weighted tardiness.
 * The time is that of the solve alone, without loading CP-SAT or building its model.
 */
export async function runCpSat(shop, { timeLimit, linearizationLevel = 0 }) {
  const { CpModel, CpSolver, LinearExpr } = await import(
    pathToFileURL(join(cpSatFolder, 'build/javascript/node/cp-sat.js'))
  );
  const model = new CpModel();
  const horizon = shop.jobs.flatMap((job) => job.operations).reduce((sum, { time }) => sum + time, 0);
  const machines = new Map();
  const completions = shop.jobs.map((job) => {
    let end;
    for (const { machine, time } of job.operations) {
      const start = model.newIntVar(0, horizon);
      if (end) model.addLinearConstraint(start.plus(end, -1), 0, horizon);
      machines.set(machine, [...(machines.get(machine) ?? []), model.newFixedSizeIntervalVar(start, time)]);
      end = start.plus(time);
    }
    return end;
  });
  for (const intervals of machines.values()) model.addNoOverlap(intervals);
  const greatestOf = (values) => {
    const greatest = model.newIntVar(0, horizon);
    model.addMaxEquality(greatest, values);
    return greatest;
  };
  if (shop.objective === 'weighted-tardiness') {
    const tardiness = shop.jobs.map((job, at) => greatestOf([0, completions[at].plus(-job.due)]));
    const weights = shop.jobs.map((job) => job.weight);
    model.minimize(LinearExpr.weightedSum(tardiness, weights));
  } else {
    model.minimize(greatestOf(completions));
  }
  const solver = new CpSolver();
  const start = performance.now();
  const status = await solver.solve(model, {
    numSearchWorkers: 1,
    maxTimeInSeconds: timeLimit,
    linearizationLevel,
  });
  const seconds = (performance.now() - start) / 1000;
  const name = solver.statusName(status);
  const objective = name === 'UNKNOWN' ? Infinity : Math.round(solver.objectiveValue());
  return { seconds, objective, proven: name === 'OPTIMAL' };
}
