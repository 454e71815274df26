// The part of the language check that needs to know .NET types, which the parser does not.
import { resolveType, typeAllowedIn } from '@psdata/model/internal';
import { visit, type SyntaxNode } from '@psdata/syntax';
import { checkLanguage, notATypeReason, type Language } from '@psdata/syntax/internal';
import type { ErrorCode, Explanation, Range } from '@psdata/text';

export type LanguageReport = (where: Range, code: ErrorCode, reason: string | Explanation) => void;

/** Reports all that the language check of one of PowerShell's readers would refuse. */
export function checkRestricted(
  root: SyntaxNode,
  language: Language,
  report: LanguageReport,
): void {
  checkLanguage(root, language, report, (name) =>
    typeAllowedIn(resolveType(name) ?? '', 'restricted'),
  );
}

/** Reports the types that a data section refuses. PowerShell does so even if it never gets there. */
export function checkDataSections(root: SyntaxNode, report: LanguageReport): void {
  visit(root, (node) => {
    if (node.kind !== 'data') return;
    // The parser has judged the commands, and knows which of them the section allows.
    checkRestricted(node.body, 'data', (where, code, reason) => {
      if (code === 'LANGUAGE_MODE') report(where, code, reason);
    });
  });
}

/** Reports the types that cannot exist, such as `[int[int]]`, and those that a data section refuses. */
export function checkTypes(root: SyntaxNode, report: LanguageReport): void {
  visit(root, (node) => {
    if (node.kind === 'type' && resolveType(node.name) === undefined)
      report(node, 'INVALID_TYPE', notATypeReason(node.name));
  });
  checkDataSections(root, report);
}
