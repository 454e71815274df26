// SecureStrings and credentials, in the form that CLIXML gives them. No message here quotes an argument.
import { leaf, map, SECURE_STRING, stringLeaf, type Value } from '@psdata/model/internal';
import { CUSTOM_OBJECT, OBJECT } from '@psdata/rules/internal';
import { CONVERTERS } from '@psdata/syntax/internal';
import { bind, misused, switchesOf, textOf, type Call } from './call.js';
import { surplusError } from './converters.js';

const SWITCHES = ['asplaintext', 'force'];

/** What ConvertFrom-SecureString gives off Windows: the text's UTF-16LE bytes, in hex. */
function exportText(text: string): string {
  const hex = (byte: number): string => byte.toString(16).padStart(2, '0');
  return text.replace(
    /[^]/g,
    (unit) => hex(unit.charCodeAt(0) & 0xff) + hex(unit.charCodeAt(0) >> 8),
  );
}

function toSecureString(call: Call, argument: Value, isPlainText = false): Value {
  const text = textOf(call, argument);
  if (text === '') throw misused(call, 'a password that is not empty');
  if (isPlainText) call.scope.spend(4 * text.length);
  else if (text.length % 4 || /[^\da-f]/i.test(text))
    throw misused(call, 'the password in the hex digits that ConvertFrom-SecureString gives');
  const content = isPlainText ? exportText(text) : text;
  const secret = leaf(SECURE_STRING, SECURE_STRING, argument.start, argument.end);
  return { ...secret, extra: { secret: () => content } };
}

export function toSecureStrings(call: Call): Value[] {
  const [argument, surplus] = bind(call, ['string'], SWITCHES);
  const texts = argument ? [argument] : call.input;
  if (!texts || (argument && call.input))
    throw misused(call, 'one string, as an argument or from the pipeline');
  // A second argument is a key to decrypt with.
  if (surplus) throw surplusError(call, 'one string');
  const isPlainText = switchesOf(call, SWITCHES).includes('asplaintext');
  return texts.map((text) => toSecureString(call, text, isPlainText));
}

export function toCredential(call: Call): Value {
  const [user, password, surplus] = bind(call, ['username', 'encodedpassword']);
  if (surplus || call.input) throw surplusError(call, 'a user name and a password');
  const name = user && textOf(call, user);
  if (!name || !password) throw misused(call, 'a user name and a password');
  const credential = map(
    [stringLeaf('UserName'), stringLeaf('Password')],
    [{ ...stringLeaf(name), start: user.start, end: user.end }, toSecureString(call, password)],
    CUSTOM_OBJECT,
  );
  const type = CONVERTERS.PSCredential;
  return { ...credential, extra: { typeNames: [type, OBJECT], text: type } };
}
