// Finds and reads `psdata.config.psd1`.
import { check, type CheckOptions, type JsonSchema } from '@psdata/lint';
import { localFiles, readSchema } from '@psdata/lint/node';
import type { PSNode } from '@psdata/model';
import { parseNode } from '@psdata/reader';
import { parseSyntax } from '@psdata/syntax';
import { decodeText, errorAt, PSDataError } from '@psdata/text';
import { unlessRefused, withPlace } from '@psdata/text/internal';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import picomatch from 'picomatch';
import type { FormatOptions } from '../format/options.js';
import { SETTINGS_SCHEMA } from './settings-schema.js';

const SETTINGS_FILE = 'psdata.config.psd1';

/** What a project's settings say of one file. */
export interface Settings {
  /** The path of the settings file, if there is one. */
  readonly source: string | undefined;
  readonly isIgnored: boolean;
  /** The options for `format`. It has only those that are set. */
  readonly format: FormatOptions;
  /** The options for `check`, with the file's schema, which it reads. */
  checkOptions(): CheckOptions;
}

interface Project extends Pick<Settings, 'source' | 'format'> {
  readonly rules: NonNullable<CheckOptions['rules']>;
  readonly schemas: readonly { readonly matches: Matcher; readonly path: string }[];
  readonly ignored: readonly Matcher[];
}

type Matcher = (file: string) => boolean;

const NO_PROJECT: Project = { source: undefined, format: {}, rules: {}, schemas: [], ignored: [] };

/** As in `.gitignore`, a pattern without a slash matches at any depth, and a folder stands for all in it. */
function matcherOf(pattern: string, folder: string): Matcher {
  const slashed = pattern.replaceAll('\\', '/').replace(/\/$/, '');
  const glob = slashed.includes('/') ? slashed.replace(/^\.?\//, '') : `**/${slashed}`;
  const isMatch = picomatch([glob, `${glob}/**`].filter(Boolean), {
    dot: true,
    nocase: true,
    nonegate: true,
  });
  return (file) => isMatch(relative(folder, file).replaceAll('\\', '/'));
}

/** The entries of a table that are set. */
function entriesOf(table: PSNode | undefined): [name: string, value: unknown][] {
  const children = table?.kind === 'map' ? table.children : [];
  return children
    .map((child): [string, unknown] => [String(child.name), child.toJS()])
    .filter(([, value]) => value !== null && value !== '');
}

function formatOptionsOf(table: PSNode | undefined): FormatOptions {
  const spelled: Record<string, string> = { tab: '\t', lf: '\n', crlf: '\r\n' };
  return Object.fromEntries(
    entriesOf(table).map(([name, value]) => {
      const word = typeof value === 'string' ? value.toLowerCase() : undefined;
      const option = name.toLowerCase().replace('quotekeys', 'quoteKeys');
      return [
        option,
        word === undefined ? value : (spelled[word] ?? (/^\d/.test(word) ? Number(word) : word)),
      ];
    }),
  );
}

function parseProject(bytes: Uint8Array, source: string): Project {
  const root = parseNode(bytes);
  const { text } = decodeText(bytes);
  const tree = parseSyntax(text);
  if (!tree.root.statements.length) return { ...NO_PROJECT, source };
  const findings = check(tree, {
    schema: SETTINGS_SCHEMA,
    manifest: false,
    allowIgnoreComments: false,
  });
  const fault = findings.find(({ code }) => code === 'SCHEMA_MISMATCH');
  if (fault) throw errorAt(text, fault.offset, 'INVALID_SETTINGS', fault.message);
  const get = (key: string): PSNode | undefined =>
    root.kind === 'map' ? root.get(key) : undefined;
  const folder = dirname(source);
  const patterns = [get('Ignore')?.toJS() ?? []].flat().filter(Boolean) as string[];
  return {
    source,
    format: formatOptionsOf(get('Format')),
    rules: Object.fromEntries(
      entriesOf(get('Rules')).map(([code, level]) => [
        code.toUpperCase(),
        String(level).toLowerCase(),
      ]),
    ),
    schemas: entriesOf(get('Schemas')).map(([pattern, path]) => ({
      matches: matcherOf(pattern, folder),
      path: resolve(folder, String(path).replaceAll('\\', '/')),
    })),
    ignored: patterns.map((pattern) => matcherOf(pattern, folder)),
  };
}

/** Remembers each result, and each error too, so that a caller can tell one that it has seen. */
function remembering<T>(work: (path: string) => T): (path: string) => T {
  const known = new Map<string, T | PSDataError>();
  return (path) => {
    try {
      if (!known.has(path)) known.set(path, work(path));
    } catch (error) {
      if (!(error instanceof PSDataError)) throw error;
      known.set(path, withPlace(error, { file: error.file ?? path }));
    }
    const result = known.get(path) as T | PSDataError;
    if (result instanceof PSDataError) throw result;
    return result;
  };
}

/**
 * Makes a function that gives the settings for a file, from the nearest `psdata.config.psd1` in or
 * above its folder. It reads each settings file and schema once, so make a new one to see changes.
 */
export function createSettingsReader(): (file: string) => Settings {
  const schemaAt = remembering<JsonSchema>(readSchema);
  const projectAt = remembering((source) => parseProject(readFileSync(source), source));
  const sourceFor = remembering((folder): string | undefined => {
    const source = join(folder, SETTINGS_FILE);
    if (existsSync(source)) return source;
    return dirname(folder) === folder ? undefined : sourceFor(dirname(folder));
  });

  return (given) => {
    const file = resolve(given);
    const source = sourceFor(dirname(file));
    // The faults of the settings file are findings of its own check. On Windows, `relative` ignores case.
    const isOwn = source !== undefined && relative(source, file) === '';
    const read = (): Project => (source === undefined ? NO_PROJECT : projectAt(source));
    const { format, rules, schemas, ignored } = isOwn
      ? (unlessRefused(read) ?? NO_PROJECT)
      : read();
    return {
      source,
      format,
      isIgnored: ignored.some((matches) => matches(file)),
      checkOptions() {
        const path = schemas.find(({ matches }) => matches(file))?.path;
        const schema = isOwn ? SETTINGS_SCHEMA : path === undefined ? undefined : schemaAt(path);
        return { file, files: localFiles, rules, schema };
      },
    };
  };
}
