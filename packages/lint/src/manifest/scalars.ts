// The keys whose value the loader casts to a type.
import { TYPE_INFOS } from '@psdata/model/internal';
import { isNumericType } from '@psdata/rules/internal';
import { excerpt } from '@psdata/text/internal';
import { castText, isResolved, show, versionFault, type Manifest } from './fields.js';
import { VERSION_KEYS, type ManifestKey } from './keys.js';

const ARCHITECTURE = 'System.Reflection.ProcessorArchitecture';

function checkVersion({ get, report }: Manifest, key: ManifestKey, text: string): void {
  const value = get(key);
  if (!value) return;
  const fault = versionFault(key, value);
  if (fault) {
    report('MANIFEST_INVALID_VALUE', value.start, fault);
    return;
  }
  if (!isNumericType(value.type)) return;
  const written = text.slice(value.start, value.end);
  const version = castText(value, 'System.Version') ?? '';
  if (written === version) return;
  const message = `Without quotes ${excerpt(written)} is a number, and gives the version ${version}. Put the version in quotes.`;
  report('MANIFEST_UNQUOTED_VERSION', value.start, message);
}

function checkCast(
  { get, report }: Manifest,
  key: ManifestKey,
  type: string,
  advice: string,
): void {
  const value = get(key);
  if (!value || !isResolved(value) || castText(value, type) !== undefined) return;
  report('MANIFEST_INVALID_VALUE', value.start, `${key} cannot be ${show(value)}. ${advice}`);
}

export function checkScalars(manifest: Manifest, text: string): void {
  for (const key of VERSION_KEYS) checkVersion(manifest, key, text);
  checkCast(
    manifest,
    'GUID',
    'System.Guid',
    'Write 32 hex digits in groups of 8-4-4-4-12, as New-Guid gives them.',
  );
  const architectures = TYPE_INFOS.get(ARCHITECTURE)?.members?.join(', ') ?? '';
  checkCast(manifest, 'ProcessorArchitecture', ARCHITECTURE, `Use one of ${architectures}.`);
}
