import { phrases } from '../../text/phrases.js';
import { CLAIMS } from './claims.js';
import { LEARNING, ONE_MACHINE } from './one-machine.js';
import { PAPERS } from './papers.js';
import { FLOW_SHOPS, JOB_SHOPS, OPEN_SHOPS, PARALLEL_MACHINES } from './shops.js';

const { chapters } = phrases.lessons;

const CHAPTERS = [
  { group: chapters.oneMachine, lessons: ONE_MACHINE },
  { group: chapters.parallel, lessons: PARALLEL_MACHINES },
  { group: chapters.flow, lessons: FLOW_SHOPS },
  { group: chapters.job, lessons: JOB_SHOPS },
  { group: chapters.open, lessons: OPEN_SHOPS },
  { group: chapters.learning, lessons: LEARNING },
  { group: chapters.papers, lessons: PAPERS, hasPaper: true },
  { group: chapters.claims, lessons: CLAIMS, hasPaper: true },
];

/** In order. tests/package/course.test.mjs checks every number in their words against the solvers. */
export const LESSONS = CHAPTERS.flatMap(({ lessons, ...chapter }) =>
  lessons.map((lesson) => ({ ...lesson, ...chapter })),
);
