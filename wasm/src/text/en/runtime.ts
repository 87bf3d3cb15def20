export const runtime = {
  platforms: 'Chrome or Edge 111, Firefox 121, Safari 16.4, Node 20, or a later version',
  tooOld: (missing: string, platforms: string) =>
    `This browser or runtime is too old for SchedLab: it has no ${missing}. Use ${platforms}.`,
  noWebAssembly: (platforms: string) =>
    `SchedLab needs WebAssembly with SIMD and exceptions, which is missing or blocked here. Use ${platforms}, and allow 'wasm-unsafe-eval' in any Content Security Policy.`,
  noWorkers:
    'The solver runs in a worker, and there are no workers here. Use "schedlab/core", which solves on the calling thread.',
  workersBlockedByPolicy:
    'The solver runs in a worker, which the browser refused to start. The usual cause is a Content Security Policy: allow "worker-src blob:" in it, and do not require Trusted Types for scripts.',
  workersBlockedByPermission:
    'The solver runs in a worker, which Node\'s permission model forbids. Start Node with --allow-worker, or use "schedlab/core", which solves on the calling thread.',
  crashed: (reason: string) =>
    `The solver stopped unexpectedly (${reason}). Try again, with a lower memory limit if memory is short.`,
  stoppedEarly: 'The run was stopped before it had a schedule.',
};
