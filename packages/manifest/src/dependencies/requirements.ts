// Files that map names to versions or to tables of settings: those of PSDepend, PSResourceGet and ModuleFast.
import type { PSMap, PSNode } from '@psdata/model';
import { errorAt, PSDataError } from '@psdata/text';
import { textAfterCast } from '../loader.js';
import type { DataSource } from './data-source.js';
import type { Mention, Versions } from './dependency.js';
import { parseRange, rangeWith } from './version-ranges.js';

const OPTIONS_KEY = 'PSDependOptions';
const FILE_NAME =
  /(\b(depend|requires|requirements|RequiredModules)|RequiredResource\w*)\.(psd1|json)$/i;
/** The values of DependencyType that install a module from a gallery. */
const MODULE_TYPE = /^(PSGallery(Module|Nuget)|PSResourceGet)$/i;
/** The settings that either tool takes for a dependency. */
const SETTING =
  /^(Name|Version|DependencyType|Parameters|Source|Target|AddToPath|Tags|DependsOn|P(re|ost)Scripts|Credential|Repository|Prerelease|Scope|Quiet|Reinstall|TrustRepository|AcceptLicense|NoClobber|SkipDependencyCheck)$/i;

export function isRequirementsName(file: string): boolean {
  return FILE_NAME.test(file.split(/[\\/]/).at(-1) ?? '');
}

function looksLikeRequirement(node: PSNode): boolean {
  if (/version$/i.test(String(node.name))) return false;
  if (node.kind === 'map') {
    const isTelling = ['Version', 'DependencyType', 'Repository'].some((key) => node.get(key));
    return isTelling && node.children.every(({ name }) => SETTING.test(String(name)));
  }
  const value = node.kind === 'leaf' ? node.value : undefined;
  // A lone number is more likely a port or a count.
  return (
    typeof value === 'string' &&
    !/^(\d+|\*)$/.test(value) &&
    parseRange(value, 'requiredVersion') !== undefined
  );
}

/** For a file whose name does not tell. Every entry must fit, so that settings do not pass. */
export function looksLikeRequirements(table: PSMap): boolean {
  if (table.get(OPTIONS_KEY)) return true;
  const filled = table.children.filter((node) =>
    node.kind === 'leaf' ? node.value !== '' : node.kind === 'list' || node.children.length > 0,
  );
  return filled.length > 0 && filled.every(looksLikeRequirement);
}

function textAt(source: DataSource, node: PSNode | undefined): string {
  if (!node) return '';
  source.requireKnown(node);
  return textAfterCast(node);
}

function settingOf(node: PSNode | undefined, key: string): PSNode | undefined {
  return node?.kind === 'map' ? node.get(key) : undefined;
}

/** The name, and the type unless it is a module. PSDepend also takes a key of the form `Type::Name`. */
function identityOf(source: DataSource, entry: PSNode): { name: string; type?: string } {
  const key = entry.key ? textAt(source, entry.key) : '';
  const [, keyType = '', keyName = key] = /^(\w+)::(.+)$/.exec(key) ?? [];
  const name = textAt(source, settingOf(entry, 'Name')) || keyName;
  const type =
    textAt(source, settingOf(entry, 'DependencyType')) ||
    keyType ||
    textAt(source, settingOf(settingOf(entry.parent, OPTIONS_KEY), 'DependencyType')) ||
    (/^[^/]+\/[^/]+$/.test(name) ? 'GitHub' : name.includes('/') ? 'Git' : '');
  return type && !MODULE_TYPE.test(type) ? { name, type } : { name };
}

/** What is not a module may have any text as its version, such as the name of a branch. */
function versionsIn(text: string, type: string | undefined): Versions | undefined {
  return (
    parseRange(text, 'requiredVersion') ??
    (type === undefined ? undefined : { requiredVersion: text })
  );
}

function requirement(source: DataSource, table: PSMap, entry: PSNode): Mention {
  const { name, type } = identityOf(source, entry);
  const versionNode = entry.kind === 'map' ? entry.get('Version') : entry;
  const written = textAt(source, versionNode);
  const versions = versionsIn(written, type);
  const advice = "Give a version such as '1.2.3', a range such as '[1.0,2.0)', or 'latest'.";
  if (!versions) {
    const { start } = source.rangeOf(versionNode ?? entry);
    throw errorAt(source.text, start, 'INVALID_DEPENDENCY', `This is not a version. ${advice}`);
  }
  return {
    dependency: {
      name,
      ...(type !== undefined && { type }),
      ...versions,
      range: source.entryRangeOf(entry),
    },
    setVersion(version) {
      if (!versionsIn(version, type))
        throw new PSDataError('INVALID_EDIT', `'${version}' is not a version. ${advice}`);
      const key = String(versionNode?.name ?? 'Version');
      return source.set(entry.kind === 'map' ? entry : table, key, rangeWith(written, version));
    },
  };
}

export function requirementsIn(source: DataSource, table: PSMap): Mention[] {
  const options = table.get(OPTIONS_KEY);
  return table.children
    .filter((entry) => entry !== options)
    .map((entry) => requirement(source, table, entry));
}
