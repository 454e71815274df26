export const DEFAULT_MAX_DEPTH = 256;
export const DEFAULT_MAX_SIZE = 128 * 1024 * 1024;

export const nestedValue = (levels: number) => (levels ? { a: nestedValue(levels - 1) } : 1);

export const nestedTables = (levels: number) =>
  `${'@{ a = '.repeat(levels)}1${' }'.repeat(levels)}`;

/** A short text that is false, and whose evaluation makes about this many characters. */
export const expandingTo = (size: number) => `@{ a = -not ('a' * ${size}) }`;

export const latin1 = (text: string) => Buffer.from(text, 'latin1');

/** Byte E9 is `é` in Windows-1252 and `й` in Windows-1251. */
export const CODE_PAGE_TABLE = latin1("@{ a = 'é' }");

export const TOO_MANY_KEYS = Object.fromEntries(
  Array.from({ length: 501 }, (_, index) => [`Key${index}`, index]),
);

export const clixml = (elements: string) =>
  `<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">${elements}</Objs>`;

export const RECORD_STREAMS = [
  'output',
  'error',
  'warning',
  'verbose',
  'debug',
  'information',
  'progress',
] as const;

/** One record in each stream and then plain text, each of which says `from` and its stream. */
export const CAPTURE = `#< CLIXML\n${clixml(
  RECORD_STREAMS.map((stream) => `<S S="${stream}">from ${stream}</S>`).join(''),
)}from text`;
