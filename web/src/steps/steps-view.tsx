import { say } from '../common/language.js';
import { solverName } from '../common/models.js';
import { Beat } from '../practice/beat.js';
import { Worksheet } from '../practice/worksheet.js';
import { ProjectorButton } from '../shell/projector.js';
import { phrases } from '../text/phrases.js';
import { About, InstanceTools, MethodChoice, WarmStart } from './method-bar.js';
import { MODES, mode, type Subject, stepAt, subject } from './session.js';
import { StepThrough } from './step-through.js';

function Content({ shown }: { shown: Subject }) {
  if (mode.value === 'beat') return <Beat subject={shown} />;
  if (mode.value === 'worksheet') return <Worksheet subject={shown} />;
  return <StepThrough {...shown} position={stepAt} practising={mode.value === 'practise'} />;
}

function Modes() {
  function show(next: (typeof MODES)[number]) {
    // Practice starts from the beginning, or there might be nothing left to ask.
    if (next === 'practise' && mode.peek() !== next) stepAt.value = 0;
    mode.value = next;
  }
  return (
    <fieldset class="modes" aria-label={say(phrases.practice.activity)}>
      {MODES.map((each) => (
        <button key={each} type="button" aria-pressed={each === mode.value} onClick={() => show(each)}>
          {say(phrases.practice.modes[each])}
        </button>
      ))}
    </fieldset>
  );
}

export function StepsView() {
  const shown = subject.value;
  if (!shown) {
    return (
      <p class="card empty failure">
        {say(phrases.solve.mendFirst)} <a href="#solve">{say(phrases.steps.edit)}</a>
      </p>
    );
  }
  return (
    <div class="steps-view" data-mode={mode.value}>
      <h1 class="visually-hidden">
        {say(phrases.steps.stepThrough(solverName(shown.instance.model, shown.solver)))}
      </h1>
      <div class="steps-bar screen-only">
        <MethodChoice subject={shown} />
        {mode.value !== 'beat' && <WarmStart subject={shown} />}
        <Modes />
        {mode.value !== 'worksheet' && <InstanceTools subject={shown} />}
        <ProjectorButton />
      </div>
      <Content shown={shown} />
      {mode.value !== 'worksheet' && <About subject={shown} />}
    </div>
  );
}

export function EmbeddedSteps() {
  const shown = subject.value;
  if (!shown) return null;
  return (
    <div class="steps-view" data-mode={mode.value}>
      <h1>{say(solverName(shown.instance.model, shown.solver))}</h1>
      <Content shown={shown} />
    </div>
  );
}
