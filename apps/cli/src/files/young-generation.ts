import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

/** It doubles, so it stops at about 16 MB. Much less would be slower. */
const ENOUGH = 12 * 2 ** 20;

/**
 * Keeps the part of the heap for new objects from growing. In a long run Node 24 lets it reach
 * 128 MB, more than all the rest of a conversion needs. Its limit can be set only when Node starts,
 * so this is called again and again, and stops the growth once the size is right.
 */
export function capYoungGeneration(): void {
  const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
  if (young && young.space_size >= ENOUGH) setFlagsFromString('--semi-space-growth-factor=1');
}
