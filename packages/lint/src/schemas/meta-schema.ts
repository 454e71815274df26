// What the keywords of a schema may hold, in any draft from 4 to 2020-12.
import type { Schema } from '@cfworker/json-schema';

const SCHEMA = { $ref: '#' };
const NAMES = { type: 'array', items: { type: 'string' } };
const SCHEMAS = { type: 'array', items: SCHEMA };
const TYPE = { enum: ['array', 'boolean', 'integer', 'null', 'number', 'object', 'string'] };

function oneOrList(item: object): object {
  return { if: { type: 'array' }, then: { items: item }, else: item };
}

const SHAPES: [keywords: string, shape: object | false][] = [
  ['not|if|then|else|contains|propertyNames|(additional|unevaluated)(Items|Properties)', SCHEMA],
  ['allOf|anyOf|oneOf|prefixItems', SCHEMAS],
  [
    'properties|\\$defs|definitions|dependentSchemas',
    { type: 'object', additionalProperties: SCHEMA },
  ],
  ['patternProperties', { propertyNames: { format: 'regex' }, additionalProperties: SCHEMA }],
  ['items', oneOrList(SCHEMA)],
  ['type', oneOrList(TYPE)],
  ['required', NAMES],
  ['dependentRequired', { type: 'object', additionalProperties: NAMES }],
  ['enum', { type: 'array' }],
  ['pattern', { type: 'string', format: 'regex' }],
  ['\\$(ref|id|schema)|format|description', { type: 'string' }],
  ['multipleOf|(min|max)(imum|Length|Items|Contains|Properties)', { type: 'number' }],
  ['exclusiveM(in|ax)imum', { type: ['number', 'boolean'] }],
  ['uniqueItems', { type: 'boolean' }],
  // The validator would pass over it.
  ['\\$dynamicRef', false],
];

export const META_SCHEMA: Schema = {
  type: ['object', 'boolean'],
  patternProperties: Object.fromEntries(SHAPES.map(([names, shape]) => [`^(${names})$`, shape])),
};
