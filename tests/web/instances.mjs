const flowShop = (rows) => ({ model: 'flow-shop', jobs: rows.map((times) => ({ times })) });

/** The worked example of Tang and Huang (2013). Its optimum is 36. */
export const SMALL_SHOP = flowShop([
  [8, 7, 1, 5],
  [5, 4, 2, 7],
  [7, 8, 5, 6],
]);

/** The optimum is 45. NEH gives 46, and Gupta 52. */
export const SIX_JOBS = flowShop([
  [1, 4, 4, 9, 8],
  [6, 7, 4, 3, 5],
  [3, 1, 1, 9, 2],
  [8, 9, 1, 2, 2],
  [3, 9, 1, 3, 1],
  [6, 6, 9, 4, 5],
]);
