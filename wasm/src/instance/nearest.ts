import { SchedlabError } from '../errors.js';

export function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const change = (row[j] ?? 0) + (a[i] === b[j] ? 0 : 1);
      next.push(Math.min(change, (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row[b.length] ?? 0;
}

/** The known name that a misspelt one most likely means. */
export function nearest(name: string, known: readonly string[]): string | undefined {
  const typed = name.slice(0, 60).toLowerCase();
  const distance = (other: string) => editDistance(typed, other.toLowerCase());
  return [...known].sort((a, b) => distance(a) - distance(b))[0];
}

/** The refusal of a key or a value that is not among the known ones. */
export function unknownName(name: string, known: readonly string[], path: string): SchedlabError {
  const shown = name.length > 60 ? `${name.slice(0, 60)}…` : name;
  const guess = nearest(name, known);
  const cure =
    guess === undefined
      ? { en: 'Nothing is expected here, so remove it.', zh: '此处不接受任何名称，请删除。' }
      : {
          en: `Did you mean "${guess}"? The names are: ${known.join(', ')}.`,
          zh: `是否想写“${guess}”？可用的名称有：${known.join('、')}。`,
        };
  const place = path === name ? '' : `${path}: `;
  return new SchedlabError(
    'invalid-input',
    { en: `${place}"${shown}" is not known. ${cure.en}`, zh: `${place}无法识别“${shown}”。${cure.zh}` },
    { path },
  );
}
