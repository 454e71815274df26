import { clixml } from './clixml/format.js';
import { csv } from './csv/format.js';
import type { FormatInfo } from './format.js';
import { ini } from './ini/format.js';
import { json } from './json/format.js';
import { jsonl } from './jsonl/format.js';
import { objectsXml } from './objects-xml/format.js';
import { psd1 } from './psd1/format.js';
import { toml } from './toml/format.js';
import { variables } from './variables/format.js';
import { yaml } from './yaml/format.js';

/** Where detection finds equal evidence for two formats, the earlier one wins. */
export const REGISTRY = {
  psd1,
  json,
  jsonl,
  yaml,
  toml,
  csv,
  ini,
  clixml,
  'objects-xml': objectsXml,
  variables,
};

export type FormatName = keyof typeof REGISTRY;

export const FORMAT_NAMES = Object.keys(REGISTRY) as readonly FormatName[];

/** Every format, by its name. */
export const formats = Object.fromEntries(
  Object.entries(REGISTRY).map(([name, { title, extensions, readOptions, writeOptions }]) => [
    name,
    { title, extensions, readOptions, writeOptions },
  ]),
) as Readonly<Record<FormatName, FormatInfo>>;

/** The options that the `read` or the `write` of any format takes, as one type. */
export type OptionsOfAll<Method extends 'read' | 'write'> = {
  [Name in FormatName]: (options: Parameters<(typeof REGISTRY)[Name][Method]>[1]) => void;
}[FormatName] extends (options: infer All) => void
  ? All
  : never;
