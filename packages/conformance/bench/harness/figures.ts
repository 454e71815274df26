/** A row of the table in the manual. */
export type Task =
  | 'read'
  | 'write'
  | 'clixmlObjects'
  | 'clixmlList'
  | 'get'
  | 'toJson'
  | 'toPsd1'
  | 'check'
  | 'format'
  | 'exportToJsonl'
  | 'exportToCsv';

/** A column of that table. */
export type Tool = 'psdata' | 'json' | 'smol-toml' | 'yaml' | 'powerShell';

export interface Result {
  readonly ms: number;
  /** The peak memory of a whole process. */
  readonly mb?: number;
}

export type Results = Partial<Record<Task, Partial<Record<Tool, Result>>>>;

export interface Figure {
  readonly name: string;
  readonly measured: string;
  /** The measurements that the figure comes from. */
  readonly detail: string;
  readonly target?: Target;
  readonly value: number;
  /** What the manual shows of it. */
  readonly results?: Results;
}

export interface Target {
  readonly text: string;
  readonly isMet: (value: number) => boolean;
}

export type Section = () => Iterable<Figure> | AsyncIterable<Figure>;

export const atMost = (limit: number): Target => ({
  text: `≤ ${limit}×`,
  isMet: (value) => value <= limit,
});
export const atLeast = (limit: number): Target => ({
  text: `≥ ${limit}×`,
  isMet: (value) => value >= limit,
});
export const below = (limit: number, unit: string): Target => ({
  text: `< ${limit} ${unit}`,
  isMet: (value) => value < limit,
});

/** Three significant digits. */
export const rounded = (value: number): string =>
  value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

export function ratio(
  name: string,
  [over, under]: readonly [number, number],
  target?: Target,
  unit = 'ms',
): Figure {
  const value = over / under;
  const detail = `${rounded(over)} / ${rounded(under)} ${unit}`;
  return { name, value, measured: `${rounded(value)}×`, detail, target };
}

export const notice = (message: string): void => console.error(message);
