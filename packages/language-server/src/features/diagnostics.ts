import type { Diagnostic as Finding } from '@psdata/lint';
import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver-types';
import type { ParsedText } from '../parsed-text.js';

export function diagnosticOf(parsed: ParsedText, finding: Finding): Diagnostic {
  const { offset, endOffset, severity, code, message, problem = message } = finding;
  return {
    range: parsed.rangeOf({ start: offset, end: endOffset }),
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code,
    source: 'psdata',
    // The rest of a message advises options, which an editor does not have.
    message: problem,
  };
}

/** Every finding of `check`. `linkOf` gives the address where a code is explained. */
export function diagnostics(
  parsed: ParsedText,
  linkOf?: (code: string) => string | undefined,
): Diagnostic[] {
  return parsed.findings().map((finding) => {
    const href = linkOf?.(finding.code);
    return {
      ...diagnosticOf(parsed, finding),
      ...(href !== undefined && { codeDescription: { href } }),
    };
  });
}
