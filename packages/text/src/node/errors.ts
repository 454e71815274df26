export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}

/** For a step that may fail without harm. Undefined if it does. */
export function attempt<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}

/** Shaped like an error of the file system, so that callers treat it as one. */
export function conflictError(reason: string): Error {
  return Object.assign(new Error(reason), { code: 'ECONFLICT', syscall: 'write' });
}
