import { PSDataError } from '@psdata/model';

/** The `PSDataError` that a call throws, or `undefined` if it returns. */
export function errorOf(call: () => unknown) {
  try {
    call();
  } catch (error) {
    if (error instanceof PSDataError) return error;
    throw error;
  }
  return undefined;
}

export const codeOf = (call: () => unknown) => errorOf(call)?.code;

/** The codes of the warnings that a call gives when it is handed `{ onWarning }`. */
export function warningsOf(call: (options) => unknown) {
  const codes: string[] = [];
  call({ onWarning: ({ code }) => codes.push(code) });
  return codes;
}
