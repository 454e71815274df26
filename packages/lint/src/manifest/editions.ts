import type { Value } from '@psdata/model/internal';
import { STRING } from '@psdata/rules/internal';
import { nearestName } from '@psdata/text/internal';
import { castText, isResolved, itemsOf, show, type Manifest } from './fields.js';
import { isAmong } from './keys.js';

const EDITIONS = ['Desktop', 'Core'];

/** The least PowerShell that may load the module. Empty if that depends on the machine or is faulty. */
function leastVersion({ get }: Manifest): number[] {
  const required = get('PowerShellVersion');
  if (!required) return [0];
  const version = isResolved(required) ? castText(required, 'System.Version') : undefined;
  return version?.split('.').map(Number) ?? [];
}

/** CompatiblePSEditions came with 5.1. */
function allowsOlderPowerShell(manifest: Manifest): boolean {
  const [major = Infinity, minor = 0] = leastVersion(manifest);
  return major < 5 || (major === 5 && minor < 1);
}

/** Whether the manifest says that the module is not for Windows PowerShell. */
export function needsPowerShell7(manifest: Manifest): boolean {
  const [major = 0] = leastVersion(manifest);
  const editions = itemsOf(manifest.get('CompatiblePSEditions'));
  const isCore = (edition: Value): boolean => isAmong(castText(edition, STRING) ?? '', ['Core']);
  return major > 5 || (editions.length > 0 && editions.every(isCore));
}

export function checkEditions(manifest: Manifest): void {
  const editions = itemsOf(manifest.get('CompatiblePSEditions'));
  for (const edition of editions) {
    const name = castText(edition, STRING) ?? '';
    if (isAmong(name, EDITIONS)) continue;
    const nearest = nearestName(name, EDITIONS);
    const advice = nearest ? `Did you mean ${nearest}?` : 'Use Desktop or Core.';
    const message = `No edition of PowerShell is named ${show(edition)}. ${advice}`;
    manifest.report('MANIFEST_UNKNOWN_EDITION', edition.start, message);
  }
  const [first] = editions;
  if (!first || !allowsOlderPowerShell(manifest)) return;
  const message =
    "The module imports, but Test-ModuleManifest rejects CompatiblePSEditions unless PowerShellVersion is '5.1' or higher. Set that.";
  manifest.report('MANIFEST_EDITIONS_VERSION', first.start, message);
}
