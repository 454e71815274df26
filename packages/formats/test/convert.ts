import { convert, PSDataError, type Warning } from '../src/index.js';

export function converted(from, to, input, options = {}) {
  return convert(input, { from, to, ...options });
}

/** The data of a text as JSON without any white space. */
export function asJson(from, input, options = {}) {
  return converted(from, 'json', input, { expandDepth: -1, ...options }).trimEnd();
}

/** The result of a conversion, and its warnings as `message [CODE]`, one a line. */
export function withWarnings(from, to, input, options = {}) {
  const warnings: string[] = [];
  const onWarning = ({ code, message }: Warning) => warnings.push(`${message} [${code}]`);
  const text = converted(from, to, input, { ...options, onWarning });
  return { text, warnings: warnings.join('\n') };
}

/** The error of a conversion that has to fail, as `:line:column: reason (at path) [CODE]`. */
export function refusal(from, to, input, options = {}) {
  try {
    converted(from, to, input, options);
  } catch (error) {
    if (!(error instanceof PSDataError)) throw error;
    const { line, column, reason, path, code, frame = '' } = error;
    const position = line === undefined ? '' : `:${line}:${column}: `;
    const place = path === undefined ? '' : ` (at ${path || 'the root'})`;
    return `${position}${reason}${place} [${code}]\n${frame}`;
  }
  throw new Error('The conversion did not fail.');
}
