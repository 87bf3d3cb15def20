import { generate, parse, readings, serialize, toRows, toXlsx } from 'schedlab';
import { duration, inTurn, median, range, timed } from './measure.mjs';

const MEBIBYTE = 2 ** 20;
const filledWith = (piece, head = '') => head + piece.repeat((19 * MEBIBYTE) / Buffer.byteLength(piece));

const flowShop = (size) => generate('flow-shop', { size, machines: 20 });
const jobShop = (size) => generate('job-shop', { size, machines: 20 });
const timesOf = async (size) => (await flowShop(size)).jobs.map(({ times }) => times.join(','));

const INPUTS = {
  'a table with headings': async (size) =>
    [
      `Job,${range(1, 20).map((at) => `M${at}`)}`,
      ...(await timesOf(size)).map((row, at) => `J${at + 1},${row}`),
    ].join('\n'),
  'bare numbers': async (size) => (await timesOf(size)).join('\n'),
  "Taillard's format": async (size) => serialize(await flowShop(size), 'taillard'),
  JSON: async (size) => serialize(await flowShop(size), 'json'),
  xlsx: async (size) => toXlsx(toRows(await flowShop(size))),
  'the standard job shop': async (size) => serialize(await jobShop(size), 'job-shop'),
  'a row for each operation': async (size) => serialize(await jobShop(size), 'csv'),
};

const REFUSED = {
  '[': () => filledWith('['),
  '[],': () => filledWith('[],', '['),
  '{"a":': () => filledWith('{"a":'),
  'a literal': () => filledWith('(1,2),', 'jobs = ['),
  quotes: () => filledWith('"'),
  commas: () => filledWith(','),
  'line ends': () => filledWith('\n'),
  'one word': () => filledWith('a'),
  'one number': () => filledWith('1'),
  'one row': () => filledWith('1 '),
  rows: () => filledWith('1,2,3\n'),
  words: () => filledWith('some words\n'),
  Chinese: () => filledWith('工件，'),
  comments: () => filledWith('# a\n'),
  routes: () => filledWith('A(1) > B(2)\n'),
  records: () => filledWith('job: 1, time: 2\n'),
  LEKIN: () => filledWith('Job: a\nOper: W;1;A\n', 'Shop: Job\n'),
  bytes: () => Uint8Array.from({ length: 19 * MEBIBYTE }, (_, at) => 128 + ((at * at) % 127)),
};

export default [
  ...Object.entries(INPUTS).map(([name, inputOf]) => ({
    name: `readings of 1,000 and 10,000 jobs on 20 machines: ${name}`,
    target: '0.5 s, about linear',
    async run({ quick }) {
      const [small, large] = await inTurn([1000, 10_000], async (size) => {
        const input = await inputOf(size);
        const runs = await inTurn(range(1, quick ? 1 : 5), () => timed(() => readings(input)));
        if (runs[0].value[0].instances[0].jobs.length !== size) throw new Error(`${name} is misread.`);
        return median(runs.map(({ seconds }) => seconds));
      });
      return { figure: `${duration(small)} and ${duration(large)}`, met: large <= 0.5 && large < 20 * small };
    },
  })),
  {
    name: `refuse 19 MB of ${Object.keys(REFUSED).length} kinds, by parse and by readings`,
    target: '1 s',
    fullOnly: true,
    async run() {
      const runs = await inTurn(Object.entries(REFUSED), async ([name, inputOf]) => {
        const input = inputOf();
        const parsed = await timed(() => parse(input).catch(({ code }) => code));
        const offered = await timed(() => readings(input));
        const isRefused = typeof parsed.value === 'string' && offered.value.length === 0;
        return { name, isRefused, seconds: Math.max(parsed.seconds, offered.seconds) };
      });
      const [worst] = runs.sort((a, b) => b.seconds - a.seconds);
      return {
        figure: `${duration(worst.seconds)} at worst (${worst.name}), median ${duration(median(runs.map(({ seconds }) => seconds)))}`,
        met: worst.seconds <= 1 && runs.every(({ isRefused }) => isRefused),
      };
    },
  },
];
