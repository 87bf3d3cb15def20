import * as v from 'valibot';

export const Texts = v.record(v.string(), v.string());

export const StoredSettings = v.object({
  solvers: v.array(v.string()),
  options: Texts,
  parameters: v.record(v.string(), Texts),
});

/** Each index from 0 up, once. */
export const Permutation = v.pipe(
  v.array(v.number()),
  v.check((order) => order.toSorted((a, b) => a - b).every((item, at) => item === at)),
);
