import { AddButton } from '../../common/add-button.js';
import { say } from '../../common/language.js';
import { LinePlot } from '../../common/line-plot.js';
import { phrases } from '../../text/phrases.js';
import { stationLists } from '../grid/sheets/stations.js';
import { focusSheet } from '../instance/machines-card.js';
import { lastCheck } from '../state/check.js';
import { edit } from '../state/editing.js';
import { withStationList, withTable } from '../state/features.js';
import { draft, model } from '../state/work.js';
import { Formula } from './formula.js';
import { LOOKS } from './looks/index.js';
import './model.css';
import { Settings } from './settings.js';

/** The catalog writes r^a and d_j in plain text. */
function WithScripts({ text }: { text: string }) {
  const parts = text.split(/([_^][\p{L}\d]+)/u).map((part, at) => {
    if (at % 2 === 0) return part;
    return part.startsWith('^') ? <sup key={at}>{part.slice(1)}</sup> : <sub key={at}>{part.slice(1)}</sub>;
  });
  return <>{parts}</>;
}

function LearningCurve() {
  const points =
    lastCheck.value?.curve.map(({ position, factor }): [number, number] => [position, factor]) ?? [];
  const { id, features } = model.value;
  const isSwitchedOff = features.length > 0 && !draft.value.parameters['learning.curve'];
  if (points.length === 0 || isSwitchedOff) return null;
  const label = say(phrases.model.curve);
  return (
    <LinePlot
      label={label}
      xLabel={say(LOOKS[id].curveCounts ?? phrases.solve.position)}
      yLabel={say(phrases.model.share)}
      series={[{ label, points }]}
      yIncludes={[0, 1]}
      height={160}
    />
  );
}

/** Setup tables and lists by station, for as long as the draft lacks them. */
function Additions() {
  const current = draft.value;
  const absent = model.value.features.filter((feature) =>
    feature.type === 'tables'
      ? current.setups.length === 0
      : feature.type === 'list' && !stationLists(current).includes(feature),
  );
  if (absent.length === 0) return null;
  return (
    <div class="row chips screen-only">
      {absent.map(({ name, type, label }) => {
        function add() {
          edit(type === 'tables' ? withTable(current, null) : withStationList(current, name, true));
          focusSheet(type === 'tables' ? 'setups' : 'stations');
        }
        return <AddButton key={name} thing={label} onClick={add} />;
      })}
    </div>
  );
}

export function ModelCard() {
  const problem = lastCheck.value?.problem;
  return (
    <section class="card stack model-card" aria-labelledby="model-title">
      <div class="card-head">
        <h2 id="model-title">{say(phrases.solve.model)}</h2>
        <span class="notation">
          <WithScripts text={problem?.notation ?? model.value.notation} />
        </span>
      </div>
      <Settings />
      <Additions />
      <Formula />
      {problem && (
        <p class="hint difficulty" data-difficulty={problem.difficulty}>
          <WithScripts text={say(problem.text)} />
        </p>
      )}
      <LearningCurve />
    </section>
  );
}
