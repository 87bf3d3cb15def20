import { formatNumber } from '../../common/numbers.js';

export function NumberCell({ value, alarming }: { value: number | undefined; alarming?: boolean }) {
  return <td class={alarming ? 'number late' : 'number'}>{value !== undefined && formatNumber(value)}</td>;
}
