// The types that hold other values. `convert` casts to them item by item, so they need only names.
import {
  ARRAY,
  CUSTOM_OBJECT,
  HASHTABLE,
  OBJECT,
  ORDERED,
  PS_OBJECT,
} from '@psdata/rules/internal';
import type { TypeDescriptor, TypeInfo } from '../descriptor.js';

export const ARRAY_LIST = 'System.Collections.ArrayList';

export const containerInfos: readonly TypeInfo[] = [
  { name: OBJECT, aliases: ['object'], languageMode: 'constrained' },
  { name: PS_OBJECT, aliases: ['psobject'], languageMode: 'constrained' },
  { name: ARRAY, aliases: ['array'], languageMode: 'constrained' },
  { name: HASHTABLE, aliases: ['hashtable'], languageMode: 'constrained' },
  { name: ORDERED, aliases: ['ordered'], languageMode: 'constrained' },
  { name: CUSTOM_OBJECT, aliases: ['pscustomobject'], languageMode: 'full' },
  { name: ARRAY_LIST, languageMode: 'full' },
];

export const containers = /* @__PURE__ */ containerInfos.map((info): TypeDescriptor => ({ info }));
