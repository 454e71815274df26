import type { Diagnostic } from '@psdata/lint';

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** The closing line of a check, for a person. */
export function summaryOf(
  findings: readonly Diagnostic[],
  fileCount: number,
  offersFix: boolean,
): string {
  const files = counted(fileCount, 'file');
  if (!findings.length) return `No findings in ${files}.`;
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const fixable = offersFix ? findings.filter(({ fix }) => fix?.isSafe).length : 0;
  const total = `${counted(errors, 'error')} and ${counted(findings.length - errors, 'warning')} in ${files}.`;
  return `\n${total}${fixable ? ` --fix can mend ${fixable}.` : ''}`;
}
