import type * as en from '../en.js';

export const library: typeof en.library = {
  title: '我的算例',
  hint: '修改过的算例都会自动保存在这里，仅限本浏览器。如需在别处留存，请用“导出”或“分享”。',
  rename: (name: string) => `重命名 ${name}`,
  duplicate: (name: string) => `复制 ${name}`,
  delete: (name: string) => `删除 ${name}`,
  restore: '撤销删除',
  newName: '新名称',
  notSaved: '未保存',
  copyOf: (name: string) => `${name}（副本）`,
  stillThere: (name: string) => `“${name}”已保存在“我的算例”中。`,
  keptBoth: '另一个标签页同时修改了此算例。两个版本都保存在“我的算例”中，当前显示的是副本。',
};
