import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** Each term, and what it must not be called. */
const TERMS = {
  分支定界法: /分枝|分支定界算法|分支限界/,
  斜率指数: /斜度|斜率(?!指数)/,
  全部传递: /总的传递|完全传递/,
  逐步演示: /单步|分步演示|逐步查看/,
  工件: /作业(?!车间)/,
  机器: /机床/,
  交货期: /工期|交期|截止/,
  释放时间: /到达时间|就绪时间|释放时刻/,
  加工时间: /处理时间/,
  准备时间: /安装时间|调整时间/,
  最大完工时间: /时间跨度|制造期/,
  延误: /拖期|误工(?!件)/,
  提前: /超前/,
  中断: /抢占/,
  紧前工件: /前置工件/,
  工艺路线: /加工路线/,
  工作中心: /(?<!加)工位/,
  同型机: /同速机/,
  分派规则: /调度规则|派工规则/,
  关键路径: /关键路线/,
  节点: /结点/,
  学习因子: /学习指数/,
  算例: /实例/,
  偏差率: /差距|间隙/,
  时间上限: /时限|时间限制/,
  随机种子: /(?<!随机)种子|随随机/,
  推荐的精确算法: /最强/,
  'Wang 等': /王氏/,
};

/** These read the same in Chinese. */
const NAMES = ['Taillard'];

const sources = ['core', 'wasm/src', 'wasm/bindings', 'web/src'].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => /\.([ch]pp|tsx?)$/.test(name))
    .map((name) => join(folder, name).replaceAll('\\', '/'))
    .map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') })),
);

/** The literals of a language's files, without their gaps, and without keys, imports and compared values. */
function wordingsIn(language) {
  return sources
    .filter(({ path }) => path.includes(`/text/${language}`))
    .flatMap(({ text }) => [
      ...text
        .replace(
          /^\s*(import|export \*|#include|\/\/|\/?\*).*$|\{\s*"[^"]+",|[!=]== '[^']*'|: '\w+'(?: \| '\w+')+/gm,
          '',
        )
        .matchAll(/(["'`])((?:\\.|(?!\1)[^\\])*)\1(:?)/g),
    ])
    .filter(([, , , colon]) => !colon)
    .map(([, , wording]) => wording.replace(/\$\{[^}]*\}|\\n/g, ' '));
}

const chinese = wordingsIn('zh');

test.each(Object.entries(TERMS))('%s has no other name', (term, others) => {
  expect(chinese.join('\n')).toContain(term);
  // A paper's title keeps its authors' words.
  expect(chinese.filter((wording) => others.test(wording.replace(/《.*?》/g, '')))).toEqual([]);
});

test('no sentence or label is left in English', () => {
  // A paper that has an English title is cited by it.
  const isCitation = (wording) => /“[A-Z][^”]{20,}”/.test(wording);
  const hasEnglishRun = (wording) => /\b[A-Za-z][a-z]+ [a-z]{2,} [a-z]{2,}\b/.test(wording);
  const english = new Set(wordingsIn('en').filter((wording) => !NAMES.includes(wording)));
  const isUntranslated = (wording) => english.has(wording) && /[A-Za-z][a-z]{2}/.test(wording);
  expect(chinese.length).toBeGreaterThan(1000);
  expect(chinese.filter((it) => !isCitation(it) && (hasEnglishRun(it) || isUntranslated(it)))).toEqual([]);
});

test('no translation stands outside the text folders', () => {
  const inline = sources.filter(
    ({ path, text }) => !path.includes('/text/') && /\bzh: (?!v\.|'zh-)/.test(text),
  );
  expect(inline.map(({ path }) => path)).toEqual([]);
});
