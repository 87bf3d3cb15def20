import { useLayoutEffect, useRef } from 'preact/hooks';
import { say } from '../../common/language.js';
import { phrases } from '../../text/phrases.js';
import { draft, model } from '../state/work.js';
import { LOOKS } from './looks/index.js';

const SHARED = import.meta.glob<string>('./formulas/*/*.tex', { eager: true, import: 'default' });

/** The model's own formula, with the chosen learning curve and objective, and what their letters mean. */
export function Formula() {
  const { id, description, features } = model.value;
  const { parameters } = draft.value;
  const look = LOOKS[id];
  const own = look.formula?.(draft.value);
  const curve = SHARED[`./formulas/curves/${parameters['learning.curve']}.tex`];
  const objective = parameters.objective || features.find(({ name }) => name === 'objective')?.default;
  const mathMl = [own, curve, SHARED[`./formulas/objectives/${objective}.tex`]].join('');
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (box.current) box.current.innerHTML = mathMl;
  }, [mathMl]);
  return (
    <>
      <div class="formula" ref={box} />
      <p class="hint">
        {say((own && look.legend) || phrases.shops.legend(description))}{' '}
        {curve && say(phrases.shops.curveLegend)}
      </p>
    </>
  );
}
