import type { FormatName, ReadNodeOptions, WriteOptions } from '@psdata/formats';
import * as json from '@psdata/formats/json';
import * as psd1 from '@psdata/formats/psd1';
import type { PSNode } from '@psdata/model';
import { once } from './loading.js';

interface Codec {
  readNode(text: string, options: ReadNodeOptions): PSNode;
  write(value: unknown, options: WriteOptions): string;
}

/** `text` is what a console would show of CLIXML. It is only ever an output. */
export type Language = FormatName | 'text';

export const TITLES: Readonly<Record<Language, string>> = {
  psd1: 'PowerShell',
  json: 'JSON',
  jsonl: 'JSON Lines',
  yaml: 'YAML',
  toml: 'TOML',
  csv: 'CSV',
  ini: 'INI',
  clixml: 'CLIXML',
  'objects-xml': 'ConvertTo-Xml',
  variables: 'Variables',
  text: 'Readable text',
};

/** The page opens with the first two. The others are fetched when they are chosen. */
export const CODECS: Readonly<Record<FormatName, () => Promise<Codec>>> = {
  psd1: () => Promise.resolve(psd1),
  json: () => Promise.resolve(json),
  jsonl: once(() => import('@psdata/formats/jsonl')),
  yaml: once(() => import('@psdata/formats/yaml')),
  toml: once(() => import('@psdata/formats/toml')),
  csv: once(() => import('@psdata/formats/csv')),
  ini: once(() => import('@psdata/formats/ini')),
  clixml: once(() => import('@psdata/formats/clixml')),
  'objects-xml': once(() => import('@psdata/formats/objects-xml')),
  variables: once(() => import('@psdata/formats/variables')),
};

export const FORMATS = Object.keys(CODECS) as readonly FormatName[];

/** A few characters such as `1..1e8` must not freeze the page. */
export const MAX_SIZE = 8 * 1024 * 1024;
