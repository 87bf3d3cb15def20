import { execFileSync } from 'node:child_process';

/** The `build` folder of pbb (Gmys, github.com/jangmys/pbb), if there is one to compare with. */
export const pbbFolder = process.env.PBB_BUILD;

/** Proves a Taillard instance with pbb on one thread. The time is its own figure, without start-up. */
export function runPbb(number) {
  const args = ['-f', '../multicore/mcconfig.ini', '-z', `p=fsp,i=ta${number}`, '-t', '1'];
  const output = execFileSync('./multicore/bb', args, {
    cwd: pbbFolder,
    encoding: 'utf8',
    timeout: 600_000,
    maxBuffer: 2 ** 28,
  });
  const figure = (pattern) => Number(output.match(pattern)[1]);
  return { seconds: figure(/Walltime\s*:\s*([\d.]+)/), objective: figure(/Min Cmax:\s*(\d+)/) };
}
