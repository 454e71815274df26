import { PowerShellError } from './error.js';
import type { Signal } from './options.js';
import type { Result } from './result.js';

/** Many calls may share a signal, and Node warns of more than ten listeners. So each gets one. */
const reactions = new WeakMap<Signal, Set<() => void>>();

/** Gives a function that cancels the reaction. */
export function onAbort(signal: Signal, react: () => void): () => void {
  const all = reactions.get(signal) ?? new Set();
  if (!reactions.has(signal)) {
    reactions.set(signal, all);
    signal.addEventListener('abort', () => all.forEach((each) => each()));
  }
  all.add(react);
  return () => all.delete(react);
}

export function abortError(signal: Signal, result?: Result): PowerShellError {
  return new PowerShellError('ABORTED', 'The call was aborted.', { result, cause: signal.reason });
}
