import { parse } from '@psdata/clixml';
import { PSDataError } from '@psdata/text';

/** Stands for a text that it never shows. */
export interface Secret {
  readonly [Symbol.toStringTag]: 'SecureString';
}

export interface Credential {
  readonly user: string;
  readonly password: Secret;
}

/** A SecureString holds no more. */
const MAX_LENGTH = 65_536;

const texts = new WeakMap<object, string>();
const credentials = new WeakSet<object>();

export const textOfSecret = (value: object): string | undefined => texts.get(value);
export const isCredential = (value: object): value is Credential => credentials.has(value);

/** A text that `invoke` delivers as a SecureString. */
export function secret(text: string): Secret {
  if (typeof text !== 'string' || text.length > MAX_LENGTH) {
    const reason = `A secret must be a string of at most ${MAX_LENGTH} characters.`;
    throw new PSDataError('INVALID_OPTION', reason);
  }
  // The model's own SecureString, which `inspect` hides and `ps` refuses to put in a script.
  const hex = Buffer.from(text, 'utf16le').toString('hex');
  const [value] = parse(`<Objs><SS>${hex}</SS></Objs>`) as unknown as [Secret];
  texts.set(value, text);
  return value;
}

/** A user and a password that `invoke` delivers as a PSCredential. */
export function credential(user: string, password: string | Secret): Credential {
  if (typeof user !== 'string' || user === '') {
    throw new PSDataError('INVALID_OPTION', 'A credential needs a user name, as a string.');
  }
  const hidden = texts.has(password as object) ? (password as Secret) : secret(password as string);
  const value = Object.freeze({ user, password: hidden });
  credentials.add(value);
  return value;
}

/** The text with `***` for each secret, or for each run of secrets that touch or overlap. */
export function mask(text: string, secrets: Iterable<string>): string {
  const ranges: [start: number, end: number][] = [];
  for (const hidden of secrets) {
    if (hidden === '') continue;
    for (let at = text.indexOf(hidden); at >= 0; at = text.indexOf(hidden, at + 1)) {
      ranges.push([at, at + hidden.length]);
    }
  }
  let masked = '';
  let copied = 0;
  for (const [start, end] of ranges.sort(([a], [b]) => a - b)) {
    if (start > copied || masked === '') masked += `${text.slice(copied, start)}***`;
    copied = Math.max(copied, end);
  }
  return masked + text.slice(copied);
}
