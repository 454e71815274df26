import { expect, test } from 'vitest';
import { cast } from '../types/cast.js';
import { sort } from './sort.js';

const json = (value, options) => JSON.stringify(sort(value, options).toJS());

test('sorts keys at every depth with case ignored, and leaves items alone', () => {
  const value = { b: [{ z: 1, Y: 2 }, 1], C: 1, a: 1 };
  expect(json(value)).toBe('{"a":1,"b":[{"Y":2,"z":1},1],"C":1}');
  expect(json(value, { descending: true })).toBe('{"C":1,"b":[{"z":1,"Y":2},1],"a":1}');
});

test('keys that are numbers go first, by size', () => {
  const node = sort(new Map([10, 'a', 9, '1'].map((key) => [key, 0])));
  expect(node.children.map(({ name }) => name)).toEqual([9, 10, '1', 'a']);
});

test('items go by kind and then by value, and equal ones keep their order', () => {
  const items = [[2, 1], 'b', 10, 'a', 'B', true, 9.5, null, false, '10'];
  expect(json(items, { items: true })).toBe('[null,false,true,9.5,10,"10","a","b","B",[1,2]]');
});

test('versions and time spans go by their own order', () => {
  const sorted = (type, texts) => sort(cast(`${type}[]`, texts), { items: true });
  expect(sorted('version', ['1.10', '1.9']).toJS()).toEqual(['1.9', '1.10']);
  expect(sorted('timespan', ['1.00:00:00', '23:00:00']).toJS()).toEqual(['23:00:00', '1.00:00:00']);
  expect(sorted('version', ['1.0']).type).toBe('System.Version[]');
});

test('key sorts the lists of records only, with those that lack it last', () => {
  const value = [{ L: [2, 1] }, { Id: 10 }, { id: 9 }];
  expect(json(value, { key: 'Id' })).toBe('[{"id":9},{"Id":10},{"L":[2,1]}]');
});

test('bytes keep their order', () => {
  expect(sort(Uint8Array.of(2, 1), { items: true }).toJS()).toEqual(Uint8Array.of(2, 1));
});
