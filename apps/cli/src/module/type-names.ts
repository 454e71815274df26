import { detailsOf } from '@psdata/clixml';
import type { PSNode } from '@psdata/model';

export const CUSTOM_OBJECT = 'System.Management.Automation.PSCustomObject';
export const SCRIPT_BLOCK = 'System.Management.Automation.ScriptBlock';

/** An object's type names, most derived first, without those that every custom object has. */
export function ownTypeNames(node: PSNode): string[] {
  return detailsOf(node).typeNames.filter(
    (name) => name !== CUSTOM_OBJECT && name !== 'System.Object',
  );
}
