// The types that PowerShell's own syntax builds, or falls back on, around other values.
export const OBJECT = 'System.Object';
export const PS_OBJECT = 'System.Management.Automation.PSObject';
export const ARRAY = 'System.Array';
export const OBJECT_ARRAY = 'System.Object[]';
export const HASHTABLE = 'System.Collections.Hashtable';
export const ORDERED = 'System.Collections.Specialized.OrderedDictionary';
export const CUSTOM_OBJECT = 'System.Management.Automation.PSCustomObject';
export const SCRIPT_BLOCK = 'System.Management.Automation.ScriptBlock';

/** Whether `[pscustomobject]` refuses a property of this name. */
export function isReservedProperty(name: string): boolean {
  return /^(ps(object|base|adapted|extended|typenames))?$/i.test(name);
}
