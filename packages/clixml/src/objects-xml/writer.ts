import {
  childrenOf,
  keyText,
  leaf,
  map,
  toText,
  UNRESOLVED,
  withPath,
  type LeafValue,
  type ListValue,
  type MapValue,
  type PathStep,
  type Value,
} from '@psdata/model/internal';
import {
  CUSTOM_OBJECT,
  HASHTABLE,
  leafText,
  OBJECT,
  OBJECT_ARRAY,
  STRING,
} from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { kindOfType } from './collections.js';
import { DATE_TYPE } from './cultures.js';
import { readLeaf } from './leaves.js';

const NOT_IN_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Cs}]/u;
const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;',
};
/** A line feed before nothing but spaces could be read as the indentation of the end tag. */
const IN_CONTENT = /[&<>\r]|^\n(?= +$)/g;
const IN_ATTRIBUTE = /[&<>"\t\n\r]/g;

function escape(text: string, special: RegExp): string {
  if (!NOT_IN_XML.test(text)) return text.replace(special, (found) => ENTITIES[found] as string);
  const reason =
    'This text has a control character or half a surrogate pair, which XML cannot hold. CLIXML can.';
  throw new PSDataError('UNSUPPORTED_VALUE', reason);
}

/** A date is in the cmdlet's invariant form, unless that would drop its fraction or its zone. */
function contentOf(value: LeafValue): string {
  if (!DATE_TYPE.test(value.type)) return leafText(value);
  const text = toText(leaf(value.type, value.value));
  return readLeaf(text, value.type, () => 'mdy')?.value === value.value ? text : leafText(value);
}

/** A type that the reader would take for another kind of value is not written. */
function typeOf(value: Value): string {
  const { type, extra } = value;
  const [label = type] = extra?.typeNames ?? [];
  if (value.kind === 'leaf') return type === UNRESOLVED ? STRING : type === STRING ? label : type;
  if (type === CUSTOM_OBJECT) return childrenOf(value).length > 0 ? label : type;
  // The text of a dictionary is the name of its type, as .NET spells it.
  const name = toText(map([], [], type));
  if (kindOfType(name) === value.kind) return name;
  return value.kind === 'map' ? HASHTABLE : OBJECT_ARRAY;
}

/** What ConvertTo-Xml -As String gives at any depth. With `enumerate`, each item of the root is an object. */
export function writeObjectsXml(root: Value, enumerate: boolean): string {
  const lines = ['<?xml version="1.0" encoding="utf-8"?>', '<Objects>'];
  const steps: PathStep[] = [];

  function writeChildren(parent: ListValue | MapValue, tag: string, margin: string): void {
    childrenOf(parent).forEach((child, index) => {
      const key = parent.kind === 'map' ? parent.keys[index] : undefined;
      steps.push(key ? keyText(key) : index);
      if (!key) write(child, tag, margin);
      else if (parent.type === CUSTOM_OBJECT) write(child, tag, margin, keyText(key), OBJECT);
      else {
        write(key, tag, margin, 'Key');
        write(child, tag, margin, 'Value');
      }
      steps.pop();
    });
  }

  function write(
    value: Value,
    tag: string,
    margin: string,
    name?: string,
    nullType?: string,
  ): void {
    const isNull = value.kind === 'leaf' && value.value === null;
    const attributes = Object.entries({ Name: name, Type: isNull ? nullType : typeOf(value) })
      .map(([key, text]) => (text === undefined ? '' : ` ${key}="${escape(text, IN_ATTRIBUTE)}"`))
      .join('');
    const start = `${margin}<${tag}${attributes}`;
    if (value.kind === 'leaf' ? isNull : childrenOf(value).length === 0) lines.push(`${start} />`);
    else if (value.kind === 'leaf')
      lines.push(`${start}>${escape(contentOf(value), IN_CONTENT)}</${tag}>`);
    else {
      lines.push(`${start}>`);
      writeChildren(value, 'Property', `${margin}  `);
      lines.push(`${margin}</${tag}>`);
    }
  }

  withPath(steps, () => {
    if (enumerate && root.kind === 'list') writeChildren(root, 'Object', '  ');
    else write(root, 'Object', '  ');
  });
  return `${lines.join('\n')}\n</Objects>\n`;
}
