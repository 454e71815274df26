// A module by its name, or by a table with ModuleName: the form of manifests, #Requires and using.
import type { PSNode } from '@psdata/model';
import { quoteString } from '@psdata/rules';
import { errorAt, PSDataError, type Range, type TextEdit } from '@psdata/text';
import { loaderFaults, loadSpecification } from '../loader.js';
import type { ModuleSpecification } from '../module-manifest.js';
import type { DataSource } from './data-source.js';
import type { Mention } from './dependency.js';

/** The first of these that a table has is the one that a new version goes to. */
const VERSION_KEYS = ['RequiredVersion', 'ModuleVersion', 'MaximumVersion'] as const;

/** Makes a manifest of a specification, so that the loader's rules for one can judge it. */
const MANIFEST_START = "@{ ModuleVersion = '1.0'; RequiredModules = @(";

function firstFault(specification: string): { offset: number; message: string } | undefined {
  const fault = loaderFaults(`${MANIFEST_START}${specification}\n) }`, {}).find(
    ({ code }) => code === 'MANIFEST_MODULE_SPEC',
  );
  return (
    fault && { offset: Math.max(0, fault.offset - MANIFEST_START.length), message: fault.message }
  );
}

function requireVersion(key: string, version: string): void {
  if (!firstFault(`@{ ModuleName = 'A'; ${key} = '${version}' }`)) return;
  const reason = `${key} cannot be '${version}'. It takes two to four numbers, with no label or range.`;
  throw new PSDataError('INVALID_EDIT', reason);
}

export function looksLikeSpecification(node: PSNode): boolean {
  if (node.kind !== 'map' || !node.get('ModuleName')) return false;
  const keys = ['ModuleName', 'GUID', ...VERSION_KEYS].filter((key) => node.get(key));
  return keys.length > 1 && keys.length === node.children.length;
}

/** A module that is given by its name alone. A version makes a table of it. */
export function namedModule(text: string, name: string, range: Range, isBare = false): Mention {
  const setVersion = (version: string): TextEdit[] => {
    requireVersion('ModuleVersion', version);
    const written = isBare ? quoteString(name) : text.slice(range.start, range.end);
    return [{ ...range, text: `@{ ModuleName = ${written}; ModuleVersion = '${version}' }` }];
  };
  return { dependency: { name, range }, setVersion };
}

function specificationOf(source: DataSource, node: PSNode): ModuleSpecification {
  const { start, end } = source.rangeOf(node);
  const refusal = (reason: string | PSDataError, offset = 0): PSDataError =>
    errorAt(source.text, start + offset, 'INVALID_DEPENDENCY', reason);
  source.requireKnown(node);
  const isName = node.kind === 'leaf' && typeof node.value === 'string' && node.value !== '';
  const fault = isName ? undefined : firstFault(source.text.slice(start, end));
  if (fault) throw refusal(fault.message, fault.offset);
  try {
    const specification = loadSpecification(node);
    if (specification.ModuleName) return specification;
  } catch (error) {
    throw error instanceof PSDataError ? refusal(error) : error;
  }
  throw refusal('This module has no name.');
}

export function specifiedModule(source: DataSource, node: PSNode): Mention {
  const range = source.rangeOf(node);
  const specification = specificationOf(source, node);
  const { ModuleName: name, RequiredVersion, ModuleVersion, MaximumVersion } = specification;
  if (node.kind !== 'map') return namedModule(source.text, name, range);
  return {
    dependency: {
      name,
      ...(RequiredVersion !== undefined && { requiredVersion: RequiredVersion }),
      ...(ModuleVersion !== undefined && { minimumVersion: ModuleVersion }),
      ...(MaximumVersion !== undefined && { maximumVersion: MaximumVersion }),
      range,
    },
    setVersion(version) {
      const key = VERSION_KEYS.find((candidate) => candidate in specification) ?? 'ModuleVersion';
      requireVersion(key, version);
      return source.set(node, key, version);
    },
  };
}
