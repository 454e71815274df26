// Which PowerShell a manifest asks for.
import type { EvaluatedManifest } from './evaluate.js';
import { isAmong } from './keys.js';
import { stringOf, versionOf } from './values.js';

/** The least PowerShell that may load the module. Empty if that depends on the machine or is faulty. */
export function leastVersion({ get }: EvaluatedManifest): number[] {
  const required = get('PowerShellVersion');
  if (!required) return [0];
  return versionOf(required)?.split('.').map(Number) ?? [];
}

/** Whether the manifest says that the module is not for Windows PowerShell. */
export function needsPowerShell7(manifest: EvaluatedManifest): boolean {
  const [major = 0] = leastVersion(manifest);
  const editions = manifest.valuesOf('edition').map(({ value }) => stringOf(value));
  return major > 5 || (editions.length > 0 && editions.every((name) => isAmong(name, ['Core'])));
}
