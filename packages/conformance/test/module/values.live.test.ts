import { expect, test } from 'vitest';
import { canonical, type Description } from '../../src/description.js';
import { typedSamples } from '../writer/typed-samples.js';
import { useModule } from './session.js';

const { run } = useModule();

const SAMPLES = typedSamples('full', 500);
const TEXT = `@(\n${SAMPLES.map(({ text }) => text).join('\n')}\n)`;
const HASHTABLE = 'System.Collections.Hashtable';

/** A description with other types for its collections. */
function retyped(
  value: Description,
  retype: (type: string, isList: boolean) => string,
): Description {
  if (value === null || 'text' in value || 'cycle' in value) return value;
  const type = retype(value.type, 'items' in value);
  if ('items' in value) return { type, items: value.items.map((item) => retyped(item, retype)) };
  return canonical({
    type,
    entries: value.entries.map(([key, item]) => [key, retyped(item, retype)]),
  });
}

/** As the manual says, a collection that is typed by one of these comes as a plain one. */
const plainFor = (lost: RegExp) => (type: string, isList: boolean) =>
  lost.test(type) ? (isList ? 'System.Object[]' : HASHTABLE) : type;

const asWritten = (value: Description) => retyped(value, plainFor(/FileAttributes|ScriptBlock/));
/** Reading gives an ordered table for a hashtable, and the order is tested elsewhere. */
const asRead = (value: Description) =>
  retyped(value, plainFor(/Generic.*FileAttributes|OrderedDictionary/));

test('seeded values of every type cross both ways', async () => {
  const [read, written] = await run(
    [
      'ConvertFrom-PSData $args[0] -NoEnumerate',
      ', (Invoke-Expression (Invoke-Expression $args[0] | ConvertTo-PSData -LanguageMode Full))',
    ],
    [TEXT],
  );
  expect([read.error, written.error]).toEqual([undefined, undefined]);
  SAMPLES.forEach(({ text, expected }, index) => {
    expect.soft(asRead(read.value.items[index]), text).toEqual(asRead(expected));
    expect.soft(asWritten(written.value.items[index]), text).toEqual(asWritten(expected));
  });
});
