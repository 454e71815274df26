import { merge, type PlainValue, type PSNode } from '@psdata/model';
import {
  keyIdentity,
  map,
  nodeOf,
  valueOf,
  type MapValue,
  type Value,
} from '@psdata/model/internal';
import { NULL } from '@psdata/rules/internal';
import { errorAt } from '@psdata/text';
import { checkOptions, inputText, invalidOption } from '@psdata/text/internal';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import process from 'node:process';
import { withVariables, type ParseOptions } from '../options.js';
import { parseNode } from '../parse.js';
import { configurationFolders } from './configuration-folders.js';
import { cultureVariables } from './cultures.js';
import { pathOf, readFileAs, statIfPresent } from './files.js';
import { optionAs } from './option-as.js';

export interface ConfigurationOptions extends Omit<ParseOptions, 'version'> {
  /** The module's `CompanyName`, or else its `Author`. */
  readonly company: string;
  /** The module's name. */
  readonly name: string;
  /**
   * The version that the settings were saved under, such as `'2.0'`.
   * @defaultValue none
   */
  readonly version?: string | undefined;
  /**
   * The file of defaults, or the folder that has it as `Configuration.psd1`.
   * @defaultValue none
   */
  readonly defaultPath?: string | URL | undefined;
}

const FILE_NAME = 'Configuration.psd1';

/** The files that exist, from the lowest layer up. */
function findLayers({ company, name, version, defaultPath }: ConfigurationOptions): string[] {
  for (const [option, text] of Object.entries({ company, name }))
    if (typeof text !== 'string' || text === '') throw invalidOption(option, 'a name');
  const folders = configurationFolders(
    { platform: process.platform, env: process.env, home: homedir(), exists: existsSync },
    company,
    name,
    version === undefined
      ? ''
      : optionAs('System.Version', 'version', version, "a text such as '2.0'"),
  );
  const files = folders.map((folder) => join(folder, FILE_NAME));
  if (defaultPath !== undefined) {
    const path = pathOf(defaultPath);
    files.unshift(statIfPresent(path)?.isDirectory() ? join(path, FILE_NAME) : path);
  }
  return files.filter(statIfPresent);
}

function readLayer(file: string, options: ParseOptions): MapValue {
  const folder = dirname(resolve(file));
  const roots = { PSScriptRoot: folder, ScriptRoot: folder, PoshCodeModuleRoot: folder };
  const reading = withVariables(options, { ...roots, ...cultureVariables(), env: process.env });
  return readFileAs(file, options, (bytes) => {
    // The module reads a file line by line, so the lines of a string end in LF.
    const text = inputText(bytes, options).replace(/\r\n?/g, '\n');
    const value = valueOf(parseNode(text, reading));
    if (value.kind === 'map') return value;
    if (value.type === NULL) return map([], []);
    const reason = 'A configuration file must give one table. Put its settings inside @{ }.';
    throw errorAt(text, Math.max(value.start, 0), 'INVALID_INPUT', reason);
  });
}

/** A layer, with each table of `base` in the place of anything else that would replace it. */
function sparingTables(base: MapValue, layer: MapValue): MapValue {
  const below = new Map(base.keys.map((key, index) => [keyIdentity(key), base.values[index]]));
  const values = layer.values.map((value, index) => {
    const old = below.get(keyIdentity(layer.keys[index] as Value));
    if (old?.kind !== 'map') return value;
    return value.kind === 'map' ? sparingTables(old, value) : old;
  });
  return { ...layer, values };
}

function applyLayer(base: PSNode, layer: MapValue): PSNode {
  return merge([base, nodeOf(sparingTables(valueOf(base) as MapValue, layer))]);
}

/**
 * A module's settings, as Import-Configuration of the Configuration module gives them: the
 * defaults, under those of the machine, the enterprise and the user. A file that is missing adds
 * nothing. `T` is not checked.
 */
export function readConfiguration<T = Record<string, PlainValue>>(options: ConfigurationOptions): T;
export function readConfiguration(options?: ConfigurationOptions & { schema?: unknown }): unknown {
  checkOptions(options);
  if (!options) throw invalidOption('company', 'a name');
  // Its issues could not say which of the files they are in.
  if (options.schema) throw invalidOption('schema', 'left out. Give the result to the schema');
  const reading = { ...options, version: undefined };
  const layers = findLayers(options).map((file) => readLayer(file, reading));
  return layers.reduce(applyLayer, merge([])).toJS(options);
}
