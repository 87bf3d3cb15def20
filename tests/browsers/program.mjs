// What each runtime runs. It ends with an idle worker, which must not keep the process alive.
import { solve, taillard } from '../../dist/index.js';

const [easy, hard] = [await taillard(1), await taillard(51)];
const proven = await solve(easy);
const stopped = await solve(hard, { workers: 2, timeLimit: 100, signal: AbortSignal.timeout(3000) });
const again = await solve(easy);
const told = [
  typeof Worker,
  proven.status,
  proven.objective,
  stopped.stopReason,
  stopped.sequence.length,
  again.objective,
];
console.log(JSON.stringify(told));
