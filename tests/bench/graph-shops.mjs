// Job, flexible and open shops on public instances. Every run is `auto` on one worker, with the default seed.
import { generate, parse } from 'schedlab';
import { readShared } from '../package/shared-data.mjs';
import { cpSatFolder, runCpSat } from './cp-sat.mjs';
import { duration, geometricMean, inTurn, proofSummary, range, timedSolve } from './measure.mjs';
import { gapSummary, jsonCases, peakMebibytes, runCases, table } from './records.mjs';

const PROOFS = 'ft10 abz5 la19 la22 la24 la25 la36 la37 la39 orb01 orb03 ta01'.split(' ');
const TARDY = 'ft10 abz5 la19 orb01 orb03 la26 la27 la28 la29 la30'.split(' ');
const NO_PEER = { figure: 'skipped: OR_TOOLS_WASM names no folder of or-tools-wasm' };

const numbered = (prefix, numbers) => numbers.map((number) => prefix + String(number).padStart(2, '0'));

function cases(names, folder = 'job-shop') {
  const records = table(`data/${folder}/records.csv`);
  return inTurn(names, async (name) => ({
    instance: { ...(await parse(readShared(`data/${folder}/${name}.txt`)))[0], name },
    record: Number(records.find((row) => row.instance === name).best_known),
  }));
}

const unproven = (runs) => runs.flatMap((run) => (run.proven ? [] : [run.name])).join(', ');

/** Singer and Pinedo's (1998) weights and due dates, at their tightest. */
function withDueDates(shop) {
  const weightAt = (share) => (share < 0.2 ? 4 : share < 0.8 ? 2 : 1);
  const jobs = shop.jobs.map((job, at) => ({
    ...job,
    weight: weightAt(at / shop.jobs.length),
    due: Math.floor(1.3 * job.operations.reduce((sum, { time }) => sum + time, 0)),
  }));
  return { ...shop, objective: 'weighted-tardiness', jobs };
}

const learningShop = () =>
  generate('job-shop', { size: 15, machines: 15, learningIndex: -0.152, maxSetup: 24, releaseSpread: 0.3 });

export default [
  {
    name: 'time to proof on twelve job shops, beside CP-SAT',
    target: '10 times faster in geometric mean',
    needsShared: true,
    async run({ quick }) {
      if (!cpSatFolder) return NO_PEER;
      const [warmUp, ...chosen] = await cases(['la16', ...(quick ? ['la19'] : PROOFS)]);
      await timedSolve(warmUp.instance);
      await runCpSat(warmUp.instance, { timeLimit: 5 });
      const pairs = await inTurn(chosen, async ({ instance }) => {
        const ours = await timedSolve(instance, { timeLimit: 300 });
        const peer = await runCpSat(instance, { timeLimit: 300 });
        if (peer.proven && peer.objective !== ours.objective)
          throw new Error(`${instance.name}: the optima differ`);
        const figure = `${instance.name} ${duration(ours.seconds)} and ${peer.proven ? '' : 'over '}${duration(peer.seconds)}`;
        return { figure, proven: ours.proven, ratio: peer.seconds / ours.seconds };
      });
      const ratio = geometricMean(pairs.map((pair) => pair.ratio));
      return {
        figure: `${ratio.toFixed(0)} times: ${pairs.map((pair) => pair.figure).join(', ')}`,
        met: ratio >= 10 && pairs.every((pair) => pair.proven),
      };
    },
  },
  {
    name: 'la01 to la40 at 30 s',
    target: '36 proven',
    needsShared: true,
    async run({ quick }) {
      const runs = await runCases(await cases(numbered('la', range(1, quick ? 20 : 40))), () => 30);
      const enough = runs.filter((run) => run.proven).length >= 36;
      return { figure: `${proofSummary(runs).figure} ${unproven(runs)}`, met: quick ? undefined : enough };
    },
  },
  {
    name: 'job shops ta01 to ta50 at 10 s',
    target: '1.3% above the records',
    needsShared: true,
    async run({ quick }) {
      const runs = await runCases(await cases(numbered('ta', quick ? [1, 11, 21] : range(1, 50))), () =>
        quick ? 1 : 10,
      );
      return gapSummary(runs, 1.3, quick ? 'ta01, ta11 and ta21, at 1 s' : undefined);
    },
  },
  {
    name: 'job shop ta71',
    target: 'proven in 10 s',
    needsShared: true,
    async run() {
      const { figure, allProven } = proofSummary(await runCases(await cases(['ta71']), () => 10));
      return { figure, met: allProven };
    },
  },
  {
    name: 'flexible job shops mk01 to mk10 at 10 s',
    target: '0.5% above the records',
    needsShared: true,
    async run({ quick }) {
      const runs = await runCases(await cases(numbered('mk', range(1, 10)), 'flexible-job-shop'), () =>
        quick ? 0.5 : 10,
      );
      return gapSummary(runs, 0.5, quick ? 'all, at 0.5 s' : undefined);
    },
  },
  {
    name: 'the 80 open shops',
    target: 'each proven within 5 s',
    needsShared: true,
    async run({ quick }) {
      const chosen = (await jsonCases('open-shop')).filter((_, at) => !quick || at % 8 === 0);
      const runs = await runCases(chosen, () => 5);
      const { figure, allProven } = proofSummary(runs);
      const slow = runs.filter((run) => run.seconds > 1).length;
      return { figure: `${figure}; ${slow} over 1 s ${unproven(runs)}`, met: allProven };
    },
  },
  {
    name: 'job shops with weighted tardiness at 10 s, beside CP-SAT without and with its linear relaxation',
    target: 'never worse',
    needsShared: true,
    fullOnly: true,
    async run() {
      if (!cpSatFolder) return NO_PEER;
      const rows = await inTurn(await cases(TARDY), async ({ instance }) => {
        const shop = withDueDates(instance);
        const peers = await inTurn([0, 1], (linearizationLevel) =>
          runCpSat(shop, { timeLimit: 10, linearizationLevel }),
        );
        return { name: shop.name, runs: [await timedSolve(shop, { timeLimit: 10 }), ...peers] };
      });
      const shown = (run) => `${run.objective}${run.proven ? ' (proven)' : ''}`;
      return {
        figure: rows.map(({ name, runs }) => `${name} ${runs.map(shown).join(' / ')}`).join(', '),
        met: rows.every(({ runs }) => runs.every((run) => runs[0].objective <= run.objective)),
      };
    },
  },
  {
    name: 'a 15 by 15 job shop with learning, setups and release dates, at 10 s',
    target: 'within 1% of the best of ten runs of 60 s',
    fullOnly: true,
    async run() {
      const shop = await learningShop();
      const { objective } = await timedSolve(shop, { timeLimit: 10 });
      const long = await inTurn(range(1, 10), (seed) =>
        timedSolve(shop, { timeLimit: 60, seed: 100 + seed }),
      );
      const gap = 100 * (objective / Math.min(...long.map((run) => run.objective)) - 1);
      return { figure: `${gap.toFixed(2)}%`, met: gap <= 1 };
    },
  },
  {
    name: 'peak memory on the largest or hardest of each of these sets',
    target: '256 MiB',
    needsShared: true,
    async run({ quick }) {
      const [hardest, ...others] = [
        ...(await cases(['la29', 'ta50', 'ta71'])),
        ...(await cases(['mk10'], 'flexible-job-shop')),
        (await jsonCases('open-shop')).at(57),
      ].map(({ instance }) => instance);
      const peak = Math.max(
        peakMebibytes(hardest, quick ? 1 : 30),
        ...[...others, withDueDates(hardest), await learningShop()].map((shop) =>
          peakMebibytes(shop, quick ? 0.5 : 10),
        ),
      );
      return { figure: `${Math.round(peak)} MiB for the whole Node process`, met: peak < 256 };
    },
  },
];
