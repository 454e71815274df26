import { expect, it } from 'vitest';
import { DESCRIPTORS, TYPE_INFOS } from './registry.js';
import { resolveType } from './type-names.js';

it('lists the info of each descriptor, and no other', () => {
  expect([...TYPE_INFOS.values()]).toEqual(Array.from(DESCRIPTORS.values(), ({ info }) => info));
});

it('gives no name to two types', () => {
  for (const { name, aliases = [] } of TYPE_INFOS.values()) {
    for (const written of [name, ...aliases]) expect(resolveType(written)).toBe(name);
  }
});

it('names constants in lower case, as they are looked up', () => {
  const names = [...DESCRIPTORS.values()].flatMap(({ constants = {} }) => Object.keys(constants));
  expect(names.filter((name) => name !== name.toLowerCase())).toEqual([]);
});
