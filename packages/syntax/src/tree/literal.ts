import type { Literal } from './nodes.js';

export function literal(
  type: string,
  value: Literal['value'],
  start: number,
  end: number,
): Literal {
  return { kind: 'literal', start, end, type, value };
}
