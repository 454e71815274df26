// A value as a flat list of steps, which Build-Value.ps1 follows with a stack. As one CLIXML object
// it would lose its order and most types, and could be only 48 levels deep.
import { detailsOf } from '@psdata/clixml';
import { isKnownType, type PSLeaf, type PSMap, type PSNode } from '@psdata/model';
import { CUSTOM_OBJECT, ownTypeNames, SCRIPT_BLOCK } from './type-names.js';

type Step =
  /** Adds a value that arrives with its type. */
  | readonly [kind: 'value', value: unknown]
  /** Makes a collection of the last so many values. In a table, keys and values alternate. */
  | readonly [kind: 'list' | 'ordered' | 'hashtable', count: number]
  /** Converts the last value. A `label` is a type that psdata does not know. */
  | readonly [kind: 'cast' | 'dictionary' | 'label' | 'typeName', type: string]
  | readonly [kind: 'object' | 'scriptBlock' | 'bigint', none: null];

/** CLIXML carries these exactly. A cast from text would round numbers, and make a UTC date local. */
const ARRIVES_AS_IS =
  /^(null|System\.(String|Boolean|S?Byte|U?Int\d+|Double|Single|Decimal|DateTime|Security\.SecureString))$/;
const BIG_INTEGER = 'System.Numerics.BigInteger';
const CREDENTIAL = 'System.Management.Automation.PSCredential';
const ARRAY = 'System.Object[]';
const HASHTABLE = 'System.Collections.Hashtable';
const ORDERED = 'System.Collections.Specialized.OrderedDictionary';

function leafSteps(node: PSLeaf): Step[] {
  const { type, value } = node;
  if (ARRIVES_AS_IS.test(type)) return [['value', node]];
  if (type === 'unresolved') return [['value', value]];
  if (type === BIG_INTEGER)
    return [
      ['value', String(value)],
      ['bigint', null],
    ];
  if (type === SCRIPT_BLOCK)
    return [
      ['value', value],
      ['scriptBlock', null],
    ];
  return isKnownType(type)
    ? [
        ['value', String(value)],
        ['cast', type],
      ]
    : [
        ['value', value],
        ['label', type],
      ];
}

function mapSteps(node: PSMap): Step[] {
  const { type, children } = node;
  const count = children.length * 2;
  // An ordered table takes $table[404] for a position.
  if (type === HASHTABLE && children.some(({ name }) => typeof name === 'number'))
    return [['hashtable', count]];
  const table: Step = ['ordered', count];
  if (type === HASHTABLE || type === ORDERED) return [table];
  if (type !== CUSTOM_OBJECT) return [table, [isKnownType(type) ? 'dictionary' : 'label', type]];
  const names = ownTypeNames(node).toReversed();
  return [table, ['object', null], ...names.map((name): Step => ['typeName', name])];
}

/** Only the Metadata module's converter gives this. A table with that name is also a custom object. */
function isCredential(node: PSMap): boolean {
  return detailsOf(node).typeNames.join() === `${CREDENTIAL},System.Object`;
}

export function stepsOf(root: PSNode): unknown[] {
  const steps: Step[] = [];
  function add(node: PSNode): void {
    if (node.kind === 'leaf') steps.push(...leafSteps(node));
    else if (node.kind === 'map' && isCredential(node)) steps.push(['value', node]);
    else {
      for (const child of node.children) {
        if (child.key) add(child.key);
        add(child);
      }
      if (node.kind === 'map') steps.push(...mapSteps(node));
      else {
        steps.push(['list', node.children.length]);
        if (node.type !== ARRAY) steps.push([isKnownType(node.type) ? 'cast' : 'label', node.type]);
      }
    }
  }
  add(root);
  return steps.flat();
}
