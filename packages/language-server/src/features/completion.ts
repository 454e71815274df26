import type { KeyDescription } from '@psdata/lint';
import { quoteKey } from '@psdata/rules';
import { stringify } from '@psdata/writer';
import {
  CompletionItemKind,
  CompletionItemTag,
  type CompletionItem,
  type Position,
} from 'vscode-languageserver-types';
import { cursorAt } from '../cursor.js';
import type { ParsedText } from '../parsed-text.js';
import { describe, sameKey } from '../schemas.js';

/** `name` is what the user would type of it, without quotes. */
type Offer = CompletionItem & { readonly name: string; readonly text: string };

function keyOffer(
  { name, description, isRequired, isDeprecated }: KeyDescription,
  hasValue: boolean,
): Offer {
  return {
    label: name,
    name,
    text: quoteKey(name) + (hasValue ? '' : ' = '),
    kind: CompletionItemKind.Property,
    ...(description !== undefined && { documentation: description }),
    ...(isRequired && { detail: 'required' }),
    ...(isDeprecated && { tags: [CompletionItemTag.Deprecated] }),
  };
}

function valueOffer(value: unknown): Offer {
  const text = stringify(value, { expandDepth: 0 });
  return { label: text, name: String(value), text, kind: CompletionItemKind.Value };
}

/** The keys or the values that the file's schemas have for the place of the cursor. */
export function completions(parsed: ParsedText, position: Position): CompletionItem[] {
  const cursor = cursorAt(parsed.tree, parsed.offsetAt(position));
  if (!cursor) return [];
  const { role, path, word, siblings, hasValue } = cursor;
  const { keys, values } = describe(parsed, path, true);
  const offers =
    role === 'value'
      ? values.filter((value) => value === null || typeof value !== 'object').map(valueOffer)
      : keys
          .filter(({ name }) => !siblings.some((other) => sameKey(name, other)))
          .sort((a, b) => Number(b.isRequired) - Number(a.isRequired))
          .map((key) => keyOffer(key, hasValue));
  // An editor matches `filterText` against what is typed, with its opening quote or its $.
  const [opener = ''] = /^['"$]/.exec(parsed.tree.text.slice(word.start, word.end)) ?? [];
  return offers.map(({ name, text, ...item }, index) => ({
    ...item,
    filterText: opener + name + opener.replace('$', ''),
    sortText: String(index).padStart(5, '0'),
    textEdit: { range: parsed.rangeOf(word), newText: text },
  }));
}
