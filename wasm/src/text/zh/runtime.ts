import type * as en from '../en.js';

export const runtime: typeof en.runtime = {
  platforms: 'Chrome 或 Edge 111、Firefox 121、Safari 16.4、Node 20 或更新版本',
  tooOld: (missing, platforms) =>
    `当前浏览器或运行环境版本过低，缺少 ${missing}，无法运行 SchedLab。请使用 ${platforms}。`,
  noWebAssembly: (platforms) =>
    `SchedLab 需要支持 SIMD 和异常处理的 WebAssembly，但当前环境不支持或已禁用。请使用 ${platforms}，并在内容安全策略中允许 'wasm-unsafe-eval'。`,
  noWorkers: '求解器在工作线程中运行，但当前环境没有工作线程。请改用 "schedlab/core"，它在调用线程上求解。',
  workersBlockedByPolicy:
    '求解器在工作线程中运行，但浏览器拒绝启动工作线程。常见原因是内容安全策略：请在其中允许 "worker-src blob:"，并且不要对脚本强制使用 Trusted Types。',
  workersBlockedByPermission:
    '求解器在工作线程中运行，但 Node 的权限模型禁止了工作线程。请用 --allow-worker 启动 Node，或改用 "schedlab/core"，它在调用线程上求解。',
  crashed: (reason) => `求解器意外停止（${reason}）。请重试；如果内存不足，请调低内存上限。`,
  stoppedEarly: '运行在得到任何调度方案之前就被停止了。',
};
