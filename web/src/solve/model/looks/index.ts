import type { InstanceOf, ModelId } from 'schedlab';
import type { Look } from '../look.js';
import { batchForgetting } from './batch-forgetting.js';
import { batchTardiness } from './batch-tardiness.js';
import { commonDueDate } from './common-due-date.js';
import { flexibleFlowShop } from './flexible-flow-shop.js';
import { flowShop } from './flow-shop.js';
import { jobShop } from './job-shop.js';
import { learningFlowShop } from './learning-flow-shop.js';
import { openShop } from './open-shop.js';
import { parallelMachines } from './parallel-machines.js';
import { singleMachine } from './single-machine.js';

/** In the order in which the models are offered. The type checker asks for a new model's look here. */
export const LOOKS: Record<ModelId, Look> = {
  'single-machine': singleMachine,
  'parallel-machines': parallelMachines,
  'flow-shop': flowShop,
  'flexible-flow-shop': flexibleFlowShop,
  'job-shop': jobShop,
  'open-shop': openShop,
  'learning-flow-shop': learningFlowShop,
  'batch-tardiness': batchTardiness,
  'batch-forgetting': batchForgetting,
  'common-due-date': commonDueDate,
} satisfies { [M in ModelId]: Look<InstanceOf<M>> };
