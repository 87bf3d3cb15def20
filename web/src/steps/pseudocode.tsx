import type { SolverInfo } from 'schedlab';
import { say } from '../common/language.js';

export function Pseudocode({ solver, line }: { solver: SolverInfo; line?: number }) {
  return (
    <ol class="pseudocode">
      {solver.pseudocode.map(say).map((words, at) => (
        <li key={at} aria-current={at === line && 'step'} style={{ '--indent': words.search(/\S/) }}>
          <span>{words.trim()}</span>
        </li>
      ))}
    </ol>
  );
}
