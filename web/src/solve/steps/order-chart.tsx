import { useEffect, useState } from 'preact/hooks';
import { evaluate, type Instance, itemsOf, type Result } from 'schedlab';
import { Chart } from '../../chart/chart.js';
import { notifyError } from '../../common/notices.js';
import { model } from '../state/work.js';
import type { StepProps } from './step-props.js';

/** The schedule of some of the items, in which each keeps its own index, and so its colour. */
async function partialSchedule(
  instance: Instance,
  sequence: number[],
  nameOf: (item: number) => string,
): Promise<Result> {
  const all = itemsOf(instance);
  if (sequence.length === all.length) return evaluate(instance, sequence);
  const part = {
    ...instance,
    [model.peek().itemKey]: sequence.map((item) => ({ ...all[item], name: nameOf(item) })),
  };
  const result = await evaluate(part, [...sequence.keys()]);
  const items: Result['items'] = [];
  result.items.forEach((item, at) => {
    items[sequence[at] as number] = item;
  });
  const operations = result.operations.map((operation) => ({
    ...operation,
    item: sequence[operation.item] as number,
  }));
  return { ...result, sequence, items, operations };
}

interface Props extends Pick<StepProps, 'instance' | 'nameOf'> {
  sequence: number[];
  highlight?: number;
  /** Where the time axis ends, to hold it still from step to step. */
  horizon?: number;
}

export function OrderChart({ instance, nameOf, sequence, highlight, horizon }: Props) {
  const [result, setResult] = useState<Result | null>(null);
  useEffect(() => {
    partialSchedule(instance, sequence, nameOf).then(setResult, notifyError);
  }, [instance, sequence, nameOf]);
  return (
    result && <Chart result={result} options={{ highlight, range: horizon ? [0, horizon] : undefined }} />
  );
}
