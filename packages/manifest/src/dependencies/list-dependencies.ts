import { builtInSchemas } from '@psdata/lint';
import { select, type PSMap } from '@psdata/model';
import { scanScript } from '@psdata/syntax';
import { PSDataError } from '@psdata/text';
import { textOf } from '../input.js';
import { itemsOf } from '../loader.js';
import { inFolder, type DependencyOptions } from '../options.js';
import { scriptMentions } from '../scripts/script-mentions.js';
import { powerShellSource, type DataSource } from './data-source.js';
import { isNamed, markExternal, type Dependency, type Mention } from './dependency.js';
import { jsonSource } from './json-source.js';
import { isRequirementsName, looksLikeRequirements, requirementsIn } from './requirements.js';
import { looksLikeSpecification, specifiedModule } from './specifications.js';

function formatOf(text: string, file: string): 'script' | 'psd1' | 'json' {
  if (/\.psm?1$/i.test(file)) return 'script';
  if (/\.psd1$/i.test(file)) return 'psd1';
  if (/\.json$/i.test(file) || /^\s*\{\s*"/.test(text)) return 'json';
  const opening = scanScript(text)
    .tokens.filter(({ kind }) => kind !== 'comment' && kind !== 'newline')
    .slice(0, 2)
    .map(({ start, end }) => text.slice(start, end));
  return /^(@\()?@\{/.test(opening.join('')) ? 'psd1' : 'script';
}

/** A manifest that still lacks its version has no keys of other kinds. */
function isManifest(table: PSMap): boolean {
  const known = Object.keys(builtInSchemas.manifest.properties ?? {}).filter((key) =>
    table.get(key),
  );
  return known.includes('ModuleVersion') || known.length === table.children.length;
}

function manifestMentions(source: DataSource, table: PSMap): Mention[] {
  const external = select(table, 'PrivateData.PSData.ExternalModuleDependencies').flatMap(itemsOf);
  return itemsOf(table.get('RequiredModules'))
    .map((node) => specifiedModule(source, node))
    .map((mention) =>
      external.some((node) => node.kind === 'leaf' && isNamed(mention, String(node.value)))
        ? markExternal(mention)
        : mention,
    );
}

function dataMentions(source: DataSource, file: string): Mention[] {
  const tables = itemsOf(source.root);
  const [table] = tables;
  // A file that cannot be evaluated at all must not pass for one without dependencies.
  if (isRequirementsName(file) || /RequiredModules/i.test(source.text))
    for (const node of tables) if (node.kind === 'leaf') source.requireKnown(node);
  const isListed = isRequirementsName(file) || source.root.kind === 'list';
  if (isListed && tables.every(looksLikeSpecification))
    return tables.map((node) => specifiedModule(source, node));
  if (table?.kind !== 'map' || tables.length > 1) return [];
  if (isManifest(table)) return manifestMentions(source, table);
  return isRequirementsName(file) || looksLikeRequirements(table)
    ? requirementsIn(source, table)
    : [];
}

/** In the order of the text. */
export function mentionsIn(text: string, options: DependencyOptions): Mention[] {
  const { file = '' } = options;
  if (typeof file !== 'string')
    throw new PSDataError('INVALID_OPTION', 'The option file must be a string.');
  const format = formatOf(text, file);
  if (format === 'script') return scriptMentions(text, options);
  // A path to a module then stays relative to the file, as it does without the variable.
  const source =
    format === 'json' ? jsonSource(text, options) : powerShellSource(text, inFolder(options, '.'));
  return dataMentions(source, file);
}

/**
 * The dependencies of a module manifest, a script or a file of requirements, in the order of the
 * text. Any other data file has none.
 */
export function listDependencies(
  input: string | Uint8Array,
  options: DependencyOptions = {},
): Dependency[] {
  return mentionsIn(textOf(input, options), options).map(({ dependency }) => dependency);
}
