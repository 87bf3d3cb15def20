import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Field, learningRateOf } from 'schedlab';
import { errorAt, FieldInput } from '../../common/field-form.js';
import { say } from '../../common/language.js';
import { LinePlot } from '../../common/line-plot.js';
import { phrases } from '../../text/phrases.js';
import { errors, lastCheck } from '../state/check.js';
import { indexOfRate, isLearningIndex, readField } from '../state/draft.js';
import { edit } from '../state/editing.js';
import { draft, model } from '../state/work.js';
import './model.css';

const FORMULAS = import.meta.glob<string>('./formulas/*.tex', { eager: true, import: 'default' });

function Formula() {
  const { model, parameters } = draft.value;
  const mathMl =
    FORMULAS[`./formulas/${model}.${parameters.transfer}.tex`] ?? FORMULAS[`./formulas/${model}.tex`];
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (box.current) box.current.innerHTML = mathMl ?? '';
  }, [mathMl]);
  return <div class="formula" ref={box} />;
}

/** The catalog writes r^a and d_j in plain text. */
function Notation({ text }: { text: string }) {
  const parts = text.split(/([_^][\p{L}\d]+)/u).map((part, at) => {
    if (at % 2 === 0) return part;
    return part.startsWith('^') ? <sup key={at}>{part.slice(1)}</sup> : <sub key={at}>{part.slice(1)}</sub>;
  });
  return <span class="notation">{parts}</span>;
}

function setParameter({ name }: Field, text: string): void {
  edit({ parameters: { ...draft.peek().parameters, [name]: text } }, name);
}

/** The same parameter as the learning index, seen as the share of time left after each doubling. */
function LearningRate({ field }: { field: Field }) {
  const indexText = draft.value.parameters[field.name] ?? '';
  const [typed, setTyped] = useState<{ rate: string; indexText: string } | null>(null);
  const index = Number(readField(field, indexText));
  const derived = Number.isFinite(index) ? String(Number((100 * learningRateOf(index)).toFixed(1))) : '';

  function onChange(rate: string) {
    const next = indexOfRate(rate);
    const text = Number.isNaN(next) ? '' : String(next);
    setTyped({ rate, indexText: text });
    setParameter(field, text);
  }
  return (
    <FieldInput
      field={{ name: 'rate', label: phrases.model.learningRate }}
      text={typed?.indexText === indexText ? typed.rate : derived}
      onChange={onChange}
    />
  );
}

function Parameters() {
  return (
    <div class="fields">
      {model.value.parameters.map((field) => [
        <FieldInput
          key={field.name}
          field={{ ...field, default: null }}
          text={draft.value.parameters[field.name] ?? ''}
          error={errorAt(field, errors.value)}
          onChange={(text) => setParameter(field, text)}
        />,
        isLearningIndex(field) && <LearningRate key="rate" field={field} />,
      ])}
    </div>
  );
}

function LearningCurve() {
  const points =
    lastCheck.value?.curve.map(({ position, factor }): [number, number] => [position, factor]) ?? [];
  if (points.length === 0) return null;
  const label = say(phrases.model.curve);
  const xLabel = say(model.value.id === 'batch-tardiness' ? phrases.model.unit : phrases.solve.position);
  return (
    <LinePlot
      label={label}
      xLabel={xLabel}
      yLabel={say(phrases.model.share)}
      series={[{ label, points }]}
      yIncludes={[0, 1]}
      height={160}
    />
  );
}

export function ModelCard() {
  const { id, notation, parameters } = model.value;
  return (
    <section class="card stack model-card" aria-labelledby="model-title">
      <div class="card-head">
        <h2 id="model-title">{say(phrases.solve.model)}</h2>
        <Notation text={notation} />
      </div>
      {parameters.length > 0 && <Parameters />}
      <Formula />
      <p class="hint">{say(Reflect.get(phrases.model, id) ?? model.value.description)}</p>
      {id !== 'flow-shop' && <LearningCurve />}
    </section>
  );
}
