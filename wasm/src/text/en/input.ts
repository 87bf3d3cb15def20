export const input = {
  expected: {
    number: 'a number',
    index: 'a whole number',
    count: 'a whole number from 1 to 64',
    string: 'text',
    boolean: 'true or false',
    array: 'an array',
    object: 'an object',
    function: 'a function',
    signal: 'an AbortSignal',
  },
  wrongType: (place: string, expected: string, received: string) =>
    `${place} must be ${expected}, not ${received}.`,
  keysAre: (keys: readonly string[]) => ` Its keys are: ${keys.join(', ')}.`,
  machinesAreNames: 'machines lists their names. For a number of machines, use machineCount.',
  missing: (place: string) => `${place} is missing. Give it a value.`,
  unknownName: (name: string, guess: string | undefined, known: readonly string[]) =>
    `"${name}" is not known.${guess ? ` Did you mean "${guess}"?` : ''} The names are: ${known.join(', ')}.`,
  nothingExpected: (name: string) => `"${name}" is not known. Nothing is expected here, so remove it.`,
  foreignKey: (path: string, model: string, others: string[]) =>
    `${path} does not combine with the model ${model}. Remove it, or use a model that has it: ${others.join(', ')}.`,
  laterVersion: (version: number, known: number) =>
    `This instance has version ${version}, but this SchedLab reads version ${known}. Open it with a newer SchedLab.`,
  wrongVersion: (version: number, known: number) => `version must be ${known}, not ${version}.`,
  machineNames: (names: number, machines: number) =>
    `machines has ${names} name${names === 1 ? '' : 's'} for ${machines} machine${machines === 1 ? '' : 's'}. Give one name for each.`,
  tooMany: (count: number, things: string, limit: number) =>
    `There are ${count} ${things}, but the limit is ${limit}. Use a smaller instance.`,
  jobs: 'jobs',
  batches: 'batches',
  operations: 'operations',
  links: 'entries in after',
  families: 'families in a setup table',
  setupTables: 'setup tables',
  setupEntries: 'setup times',
  named: (job: string, name: string) => `${job} (${name})`,
  strayJobOrder: 'jobOrder is only for batch-forgetting. Remove it.',
  needsSequence: (path: string, model: string) =>
    `${path} must be a list of indices, since a schedule of ${model} is a sequence. Pass a result's sequence.`,
  needsPlan: (path: string, model: string) =>
    `${path} must be a list of { item, step, machine }, since a schedule of ${model} is a plan. Pass a result's plan.`,
  setupInPlan: (path: string) =>
    `${path} is a setup, which a plan leaves out. Pass a result's plan, or its operations of kind "process".`,
  noPreemptivePlan:
    "A plan cannot describe preemptive parallel machines. Call solve without one: McNaughton's rule is optimal.",
};
