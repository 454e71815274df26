import { LineMap, type Position } from '@psdata/text';

export function locator(text: string): (offset: number) => Position {
  const lines = new LineMap(text);
  return (offset) => lines.positionAt(offset);
}
