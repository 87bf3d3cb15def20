import type { Instance, TraceStep } from 'schedlab';

export interface StepProps<Kind extends TraceStep['kind'] = TraceStep['kind']> {
  step: Extract<TraceStep, { kind: Kind }>;
  /** Some steps are shown twice: first the figures, and then what is made of them. */
  figuresOnly: boolean;
  /** The whole trace, and the step's place in it. */
  steps: TraceStep[];
  index: number;
  instance: Instance;
  nameOf(item: number): string;
}

/** The steps of one kind up to the current one. */
export function stepsSoFar<Kind extends TraceStep['kind']>({ step, steps, index }: StepProps<Kind>) {
  return steps.slice(0, index + 1).filter((other): other is typeof step => other.kind === step.kind);
}
