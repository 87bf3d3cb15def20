const fixed = new Intl.NumberFormat('en', { maximumFractionDigits: 2, useGrouping: false });
const small = new Intl.NumberFormat('en', { maximumSignificantDigits: 3, useGrouping: false });

/** Two decimals at most, or three figures of a number below 1. */
export function formatNumber(value: number): string {
  if (Math.abs(value) >= Number.MAX_VALUE) return value < 0 ? '−∞' : '∞';
  if (Math.abs(value) < 1e-12) return '0';
  // Rounding noise must not make two equal values, such as 23.875 and 23.874999…, read differently.
  const clean = Number(value.toPrecision(14));
  return (Math.abs(clean) < 1 ? small : fixed).format(clean).replace('-', '−');
}

export function formatSeconds(seconds: number): string {
  if (seconds < 0.001) return '< 1 ms';
  return seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`;
}

/** What a person typed, as a number, or NaN. Full-width digits count; "1,5" is not guessed at. */
export function readNumber(text: string): number {
  const plain = text.normalize('NFKC').replace('−', '-').replace('。', '.').trim();
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : Number.NaN;
}
