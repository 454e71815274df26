/** Whether PowerShellGet publishes a version with this label. It drops one hyphen at the start. */
export function isPlainLabel(label: string): boolean {
  return /^-?[a-z\d]+$/i.test(label);
}
