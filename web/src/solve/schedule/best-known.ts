import { type FlowShop, type Instance, taillard } from 'schedlab';

// The best known makespans of the 120 flow shops of Taillard (1993), from the table of J. Gmys and O. Brunner,
// version 9 (DOI 10.5281/zenodo.16328984). They are only shown: no solver and no status ever sees them.
const MAKESPANS = [
  1278, 1359, 1081, 1293, 1235, 1195, 1234, 1206, 1230, 1108, 1582, 1659, 1496, 1377, 1419, 1397, 1484, 1538,
  1593, 1591, 2297, 2099, 2326, 2223, 2291, 2226, 2273, 2200, 2237, 2178, 2724, 2834, 2621, 2751, 2863, 2829,
  2725, 2683, 2552, 2782, 2991, 2867, 2839, 3063, 2976, 3006, 3093, 3037, 2897, 3065, 3846, 3699, 3640, 3719,
  3610, 3679, 3704, 3691, 3741, 3755, 5493, 5268, 5175, 5014, 5250, 5135, 5246, 5094, 5448, 5322, 5770, 5349,
  5676, 5781, 5467, 5303, 5595, 5617, 5871, 5845, 6171, 6183, 6252, 6254, 6285, 6329, 6223, 6357, 6246, 6404,
  10862, 10480, 10922, 10889, 10524, 10329, 10854, 10730, 10438, 10675, 11158, 11160, 11281, 11275, 11259,
  11176, 11337, 11301, 11146, 11284, 26040, 26500, 26371, 26456, 26334, 26469, 26389, 26560, 26005, 26457,
];
/** The numbers, from 1, whose value that table does not give as proven. */
const STILL_OPEN = [51, 54, 55, 59, 60, 81, 85, 86, 87, 88, 89, 102];
/** Jobs × machines of each ten instances. */
const SIZES = [
  '20x5',
  '20x10',
  '20x20',
  '50x5',
  '50x10',
  '50x20',
  '100x5',
  '100x10',
  '100x20',
  '200x10',
  '200x20',
  '500x20',
];

export interface BestKnown {
  number: number;
  value: number;
  proven: boolean;
}

/** Due dates and weights do not touch the makespan. Anything else makes it another problem. */
function isPlain(shop: FlowShop): boolean {
  const { objective = 'makespan', buffers = 'unlimited', available, setups, learning, jobs } = shop;
  const waits = available?.some(Boolean) || jobs.some(({ release }) => release);
  return objective === 'makespan' && buffers === 'unlimited' && !waits && !setups?.length && !learning;
}

const timesText = ({ jobs }: FlowShop) => jobs.map(({ times }) => times).join();

const rebuilt = new Map<number, Promise<string>>();

/** The record of the benchmark that has exactly this instance's numbers, however it was entered. */
export async function bestKnown(instance: Instance | null): Promise<BestKnown | undefined> {
  if (instance?.model !== 'flow-shop' || !isPlain(instance)) return undefined;
  const group = SIZES.indexOf(`${instance.jobs.length}x${instance.jobs[0]?.times.length}`);
  if (group < 0) return undefined;
  const wanted = timesText(instance);
  for (let number = 10 * group + 1; number <= 10 * group + 10; number++) {
    if (!rebuilt.has(number)) rebuilt.set(number, taillard(number).then(timesText));
    if ((await rebuilt.get(number)) === wanted)
      return { number, value: MAKESPANS[number - 1] as number, proven: !STILL_OPEN.includes(number) };
  }
  return undefined;
}
