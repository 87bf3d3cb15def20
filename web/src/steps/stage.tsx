import { useMemo } from 'preact/hooks';
import { say } from '../common/language.js';
import { modelInfo } from '../common/models.js';
import { phrases } from '../text/phrases.js';
import { figureFor } from './figures/figure.js';
import { Numbers } from './numbers.js';
import { Pane } from './pane.js';
import { ordersOf, Positions } from './positions.js';
import { Pseudocode } from './pseudocode.js';
import type { Frame, Recording } from './recording.js';
import { StepChart } from './step-chart.js';

interface Props {
  recording: Recording;
  at: number;
  onGo(step: number): void;
}

/** The pseudocode, the numbers, the chart and any figure, all at one step. */
export function Stage({ recording, at, onGo }: Props) {
  const { solver, frames, result, nameOf } = recording;
  const frame = frames[at] as Frame;
  const Figure = useMemo(() => figureFor(recording), [recording]);
  const orderAt = useMemo(() => ordersOf(recording), [recording]);
  return (
    <div class="stage" data-figure={Boolean(Figure)}>
      <Pane area="code" title={say(phrases.steps.method)}>
        <div class="stack">
          {solver.pseudocode.length > 0 ? (
            <Pseudocode solver={solver} line={frame.line} />
          ) : (
            <p>{say(phrases.steps.noPseudocode)}</p>
          )}
          <dl class="hint method-notes">
            <dt>{say(phrases.steps.problem)}</dt>
            <dd>{say(phrases.steps.goal(modelInfo(result.model).description, result.objectiveName))}</dd>
            <dt>{say(phrases.steps.idea)}</dt>
            <dd>{say(solver.summary)}</dd>
          </dl>
        </div>
      </Pane>
      <Pane area="board" title={say(phrases.steps.numbers)}>
        <Numbers recording={recording} frame={frame} />
      </Pane>
      {Figure && <Figure recording={recording} at={at} onGo={onGo} />}
      <Pane
        area="chart"
        title={say(phrases.steps.chart)}
        beside={orderAt && <Positions order={orderAt(at)} nameOf={nameOf} />}
      >
        <StepChart recording={recording} frame={frame} />
      </Pane>
    </div>
  );
}
