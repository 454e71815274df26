// SARIF 2.1.0, which code scanning services take.
import { checkRules, type Diagnostic } from '@psdata/lint';
import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import manifest from '../../package.json' with { type: 'json' };

function uriOf(file: string): string {
  if (isAbsolute(file)) return pathToFileURL(file).href;
  return file
    .replaceAll(sep, '/')
    .replace(/^\.\//, '')
    .split('/')
    .map(encodeURIComponent)
    .join('/');
}

/** In a message of SARIF, braces mark a placeholder and square brackets a link. */
function escapeMessage(text: string): string {
  return text.replace(/[{}]/g, '$&$&').replace(/[[\]]/g, '\\$&');
}

/** `isComplete` is false if a file could not be checked. */
export function sarifOf(findings: readonly Diagnostic[], isComplete: boolean): object {
  const rules = checkRules.map(({ code, severity, description }) => ({
    id: code,
    shortDescription: { text: description },
    defaultConfiguration: { level: severity },
  }));
  const results = findings.map(
    ({ code, severity, message, file = '', line, column, endLine, endColumn }) => ({
      ruleId: code,
      level: severity,
      message: { text: escapeMessage(message) },
      locations: [
        {
          physicalLocation: {
            artifactLocation: { uri: uriOf(file) },
            region: { startLine: line, startColumn: column, endLine, endColumn },
          },
        },
      ],
    }),
  );
  return {
    $schema:
      'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: manifest.name, version: manifest.version, rules } },
        invocations: [{ executionSuccessful: isComplete }],
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  };
}
