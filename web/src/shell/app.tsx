import type { ComponentType } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import type { SchedlabError } from 'schedlab';
import { Problem } from '../common/field-form.js';
import { say } from '../common/language.js';
import { asSchedlabError } from '../common/notices.js';
import { type View, view } from '../common/view.js';
import { ExperimentsView } from '../experiments/experiments-view.js';
import { Importer } from '../import/importer.js';
import { LessonsView } from '../lessons/lessons-view.js';
import { SolveView } from '../solve/solve-view.js';
import { StepsView } from '../steps/steps-view.js';
import { phrases } from '../text/phrases.js';
import { Footer } from './footer.js';
import { Header } from './header.js';
import { NoticeList } from './notice-list.js';
import { blanked } from './projector.js';
import './shell.css';
import './lecture.css';

const COMPONENTS: Record<View, ComponentType> = {
  solve: SolveView,
  steps: StepsView,
  lessons: LessonsView,
  experiments: ExperimentsView,
};

/** A fault in one view leaves the rest of the page, and the work in it, alive. */
function GuardedView({ name }: { name: View }) {
  const [error, retry] = useErrorBoundary();
  const Component = COMPONENTS[name];
  if (!error) return <Component />;
  return (
    <div class="card stack failure">
      <Problem>{say(asSchedlabError(error).text)}</Problem>
      <button type="button" class="button" onClick={retry}>
        {say(phrases.shell.retry)}
      </button>
    </div>
  );
}

/** `failure` says why the solvers cannot run here, if they cannot. */
export function App({ failure }: { failure?: SchedlabError }) {
  return (
    <>
      <Header withViews={!failure} />
      <main>
        {failure ? (
          <div class="card stack failure">
            <h1>{say(phrases.shell.cannotStart)}</h1>
            <p>{say(failure.text)}</p>
          </div>
        ) : (
          <GuardedView key={view.value} name={view.value} />
        )}
        {!failure && <Importer />}
        <NoticeList />
      </main>
      <Footer />
      {blanked.value && <div class="blank-screen screen-only" />}
    </>
  );
}
