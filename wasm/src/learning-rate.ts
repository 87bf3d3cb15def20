/** The learning index for a learning rate: at a rate of 0.8, each doubling of experience leaves 80% of the time. */
export function learningIndexOf(rate: number): number {
  return Math.log2(rate);
}

/** The learning rate for a learning index. */
export function learningRateOf(index: number): number {
  return 2 ** index;
}
