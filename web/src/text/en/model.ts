export const model = {
  learningRate: 'Learning rate (%)',
  curve: 'Learning curve',
  share: 'Share of normal time',
  unit: 'Unit',
  'flow-shop':
    'Every job visits the machines in the same order. Find the order of jobs that finishes soonest. [r] is the job in position r, and i is a machine.',
  'learning-flow-shop':
    'A flow shop that speeds up with each position r, down to a floor b. Heavy jobs should finish early.',
  'batch-tardiness':
    'One machine makes identical units, each faster than the last, so S units take F(S). A batch pays for every moment that it is late.',
  'batch-forgetting':
    'One machine learns within a batch and may forget between batches. Job j of batch i is r-th in its batch, and the batch is k-th.',
  'common-due-date':
    'All jobs share one due date. Tardiness T is penalised and earliness E rewarded, while setups s grow with the work done. [r] is the job in position r.',
};
