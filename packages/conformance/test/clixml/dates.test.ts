import { parseNodes } from '@psdata/clixml';
import { parseDocument } from '@psdata/editor';
import { parse } from '@psdata/reader';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

// Half past eleven at night in New York is half past one the next afternoon in Tokyo.
const EXPORTED = '<Objs><Obj><LST><DT>2021-03-01T23:30:00-05:00</DT></LST></Obj></Objs>';

beforeEach(() => vi.stubEnv('TZ', 'Asia/Tokyo'));
afterEach(() => vi.unstubAllEnvs());

test('a date from another zone is on the local clock when it is computed with', () => {
  const variables = { dates: parseNodes(EXPORTED)[0] };
  const text = `($dates[0] -eq [datetime]'2021-03-02T13:30'), "$($dates[0])"`;
  expect(parse(text, { variables })).toEqual([true, '03/02/2021 13:30:00']);
});

test('a date from another zone can be set in a document', () => {
  const document = parseDocument('@{}');
  document.set('Fired', parseNodes(EXPORTED)[0]);
  expect(parse(document.toBytes())).toEqual({ Fired: [new Date('2021-03-02T04:30:00Z')] });
});
