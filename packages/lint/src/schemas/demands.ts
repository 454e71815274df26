// Says in words what a keyword of a schema demands.
import type { Schema } from '@cfworker/json-schema';
import { quoteString } from '@psdata/rules';
import { excerpt, shorten } from '@psdata/text/internal';

const TYPE_NAMES: Readonly<Record<string, string>> = {
  array: 'a list',
  boolean: '$true or $false',
  integer: 'a whole number',
  null: '$null',
  number: 'a number',
  object: 'a table',
  string: 'a string',
};

/** A longer `enum` is cut. */
const MOST_CHOICES = 12;

function showJson(json: unknown): string {
  if (typeof json === 'string') return excerpt(quoteString(json));
  return (json === null || typeof json === 'boolean' ? '$' : '') + excerpt(JSON.stringify(json));
}

export function choicesOf(schemas: readonly Schema[]): unknown[] {
  return schemas.flatMap((part): unknown[] => part.enum ?? ('const' in part ? [part.const] : []));
}

function kindsOf(schemas: readonly Schema[]): string {
  const named = schemas.flatMap((part) => {
    const choices = choicesOf([part]).map(showJson);
    return choices.length ? choices : [part.type ?? []].flat().map((type) => TYPE_NAMES[type]);
  });
  const all = [...new Set(named)];
  const shown =
    all.length > MOST_CHOICES
      ? [...all.slice(0, MOST_CHOICES), 'another that the schema lists']
      : all;
  return shown.join(', ').replace(/, (?!.*, )/, ' or ');
}

/** To follow "must". */
export function demandOf(keyword: string, schemas: readonly Schema[]): string {
  const [schema = {}] = schemas;
  const limit = JSON.stringify(schema[keyword]);
  const [, side, counted] = /^(min|max)(Length|Items|Properties|Contains)$/.exec(keyword) ?? [];
  if (counted) {
    const unit =
      { Length: 'character', Items: 'item', Properties: 'key' }[counted] ?? 'matching item';
    return `have at ${side === 'min' ? 'least' : 'most'} ${limit} ${unit}${limit === '1' ? '' : 's'}`;
  }
  const demands: Record<string, string> = {
    minimum: `be ${schema.exclusiveMinimum === true ? 'above' : 'at least'} ${limit}`,
    maximum: `be ${schema.exclusiveMaximum === true ? 'below' : 'at most'} ${limit}`,
    exclusiveMinimum: `be above ${limit}`,
    exclusiveMaximum: `be below ${limit}`,
    multipleOf: `be a multiple of ${limit}`,
    pattern: `match the pattern ${shorten(String(schema.pattern), 200)}`,
    format: `have the format ${excerpt(String(schema.format))}`,
    uniqueItems: 'not have an item twice',
    contains: 'have an item that fits the schema in its "contains"',
    not: 'not fit the schema in its "not"',
    anyOf: 'have one of the forms in its "anyOf"',
    oneOf: 'have exactly one of the forms in its "oneOf"',
  };
  return demands[keyword] ?? `be ${kindsOf(schemas)}`;
}
