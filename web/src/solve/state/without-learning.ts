import type { Instance } from 'schedlab';
import { modelInfo } from '../../common/models.js';

/** The instance as a planner who has never heard of learning would enter it. Undefined if it has no learning. */
export function withoutLearning(instance: Instance): Instance | undefined {
  switch (instance.model) {
    case 'learning-flow-shop':
    case 'batch-tardiness':
      return { ...instance, learningIndex: 0 };
    case 'batch-forgetting':
      return { ...instance, incompressibility: 1 };
    case 'common-due-date': {
      // The work exponent cannot go below 1. But it acts on the share of all work that is done, which stays
      // next to nothing before a vast job that costs nothing, and so goes last. The caller drops that job.
      const work = instance.jobs.reduce((sum, { time }) => sum + time, 0);
      const vast = {
        time: Math.min(1e7 * work, modelInfo(instance.model).limits.value),
        penalty: 0,
        award: 0,
      };
      return { ...instance, learningIndex: 0, workExponent: 1, jobs: [...instance.jobs, vast] };
    }
    default: {
      const { learning, ...plain } = instance;
      return learning && plain;
    }
  }
}
