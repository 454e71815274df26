// The metadata dialect: typed values as the commands that the Metadata module turns back into them.
import { keyText, SECURE_STRING, type LeafValue, type Value } from '@psdata/model/internal';
import { CUSTOM_OBJECT, STRING } from '@psdata/rules/internal';
import { CONVERTERS } from '@psdata/syntax/internal';
import { PSDataError } from '@psdata/text';
import type { WriterSettings } from './options.js';
import { requireScriptBlock } from './script-blocks.js';
import { formatString } from './strings.js';

const TAKE_TEXT = ['DateTime', 'DateTimeOffset', 'Guid', 'ScriptBlock'] as const;

/** The content is what ConvertFrom-SecureString gives, in CLIXML as here. */
function secretOf({ extra }: Value, { quote }: WriterSettings): string {
  const content = extra?.secret?.();
  if (content) return quote(content);
  const reason = 'The Metadata module cannot load an empty SecureString. Leave it out.';
  throw new PSDataError('UNSUPPORTED_VALUE', reason);
}

/** Undefined if the leaf's type has no converter. */
export function formatConverter(leaf: LeafValue, settings: WriterSettings): string | undefined {
  const { type, value } = leaf;
  if (type === SECURE_STRING) return `(ConvertTo-SecureString ${secretOf(leaf, settings)})`;
  if (typeof value !== 'string') return undefined;
  // CLIXML may hold a colour that has no name.
  if (type === CONVERTERS.ConsoleColor && /^[a-z]+$/i.test(value)) return `(ConsoleColor ${value})`;
  if (type === CONVERTERS.ScriptBlock) requireScriptBlock(value);
  const name = TAKE_TEXT.find((each) => CONVERTERS[each] === type);
  return name && `(${name} ${formatString(value, undefined, settings)})`;
}

/** Undefined unless the value is a credential, with a user name, a password and nothing else. */
export function formatCredential(value: Value, settings: WriterSettings): string | undefined {
  const typeNames = value.extra?.typeNames ?? [];
  if (value.kind !== 'map' || typeNames[0] !== CONVERTERS.PSCredential) return undefined;
  if (typeNames.includes(CUSTOM_OBJECT) || value.keys.map(keyText).join() !== 'UserName,Password')
    return undefined;
  const [user, password] = value.values as [LeafValue, Value];
  if (user.type !== STRING || !user.value || password.type !== SECURE_STRING) return undefined;
  return `(PSCredential ${settings.quote(user.value as string)} ${secretOf(password, settings)})`;
}
