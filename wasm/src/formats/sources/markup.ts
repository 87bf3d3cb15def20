// Tables in LaTeX, Markdown and AMPL, as plain cells. Every line keeps its place.

const LONGEST = 2 ** 20;

function latexRow(line: string): string {
  if (!line.includes('&') || /^\s*%/.test(line)) return '';
  return line
    .replace(/\\\\.*/, '')
    .replace(
      /\\multicolumn\{(\d)\}\{[^}]{0,20}\}\{([^&]{0,200})\}/g,
      (_, span, text) => text + '&'.repeat(Math.max(0, span - 1)),
    )
    .replace(/\\multirow\{\d+\}\{[^}]{0,20}\}|\\(?:rightarrow|to)\b|\\[a-z]+|[${}~]/gi, (word) =>
      /^\\(rightarrow|to)$/.test(word) ? '>' : '',
    )
    .split('&')
    .map((cell) => cell.trim())
    .join('\t');
}

function amplRow(line: string): string {
  const words = line
    .replace(/#.*|:=|[;:]/g, ' ')
    .trim()
    .split(/\s+/);
  if (/^(set|data|end)$/.test(words[0] ?? '')) return '';
  if (words[0] !== 'param') return words.join('\t');
  // `param n := 5;` is a value, `param p : 1 2 :=` a matrix, and `param : p d :=` a table.
  const [head = '', body = ''] = line.split(':=');
  if (/\d/.test(body)) return words.slice(1).join('\t');
  return ['job', ...words.slice(/^\s*param\s+\w+\s*:/.test(head) ? 2 : 1)].join('\t');
}

export function withoutMarkup(text: string): string {
  if (text.length > LONGEST || /^\s*([[{]|model\b)/.test(text.slice(0, 200))) return text;
  const lines = (change: (line: string) => string) =>
    text
      .split('\n')
      .map((line) => (line.length > 5000 ? line : change(line)))
      .join('\n');
  const head = text.slice(0, 2000);
  if (/&[^&\n]*\\\\/.test(head)) return lines(latexRow);
  if (/^[ \t]*param\b.*:=/m.test(head)) return lines(amplRow);
  return /^\|.*\*\*/m.test(head) ? text.replaceAll('**', '') : text;
}
