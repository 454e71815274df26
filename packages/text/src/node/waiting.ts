import { codeOf } from './errors.js';

const RETRY_DELAYS = [5, 10, 20, 40, 80, 160, 320, 640];

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** On Windows, virus scanners and indexers hold a file for a moment after each change to it. */
export function retryWhileHeld<T>(step: () => T): T {
  for (const delay of process.platform === 'win32' ? RETRY_DELAYS : []) {
    try {
      return step();
    } catch (error) {
      if (!['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error))) throw error;
      sleep(delay);
    }
  }
  return step();
}
