// PowerShell's restricted language: the check that a manifest, or a data section, gets as a whole.
import { resolveType, typeAllowedIn } from '@psdata/model/internal';
import type { ErrorCode, Explanation, PSDataError } from '@psdata/text';
import { errorAt, excerpt } from '@psdata/text/internal';
import type { Script, Span, Statement } from '../syntax/tree.js';
import { visit } from '../syntax/visit.js';
import { refusalOf } from './commands.js';

/** `restricted` is a module manifest, and `localized` a file for Import-LocalizedData. */
type Place = 'restricted' | 'localized' | 'data';
type Report = (where: Span, code: ErrorCode, reason: string | Explanation) => void;

const DEFAULTS = {
  commands: /^ConvertFrom-StringData$/i,
  variables: /^(true|false|null|PS(UI)?Culture)$/i,
};

const ALLOWED = {
  restricted: {
    name: 'the restricted language of module manifests',
    commands: /^(ConvertFrom-StringData|Join-Path|Import-LocalizedData|(Write|Out)-Host)$/i,
    variables:
      /^(true|false|null|PS(UI)?Culture|PSScriptRoot|PSEdition|EnabledExperimentalFeatures|env:.*)$/is,
  },
  localized: { ...DEFAULTS, name: 'a file that Import-LocalizedData loads' },
  data: { ...DEFAULTS, name: 'a data section' },
};

const REFUSED_OPERATORS = /match|replace|split|join|^-f$|^-as$|^\.\.$/;

const REFUSED_KINDS: Partial<Record<Statement['kind'], string>> = {
  access: 'An index or a member',
  assignment: 'An assignment',
  data: 'A data section',
  scriptblock: 'A script block',
};

export function checkStatements(
  statements: readonly Statement[],
  place: Place,
  report: Report,
): void {
  const { name, commands, variables } = ALLOWED[place];
  const refuse = (where: Span, what: string): void =>
    report(where, 'LANGUAGE_MODE', `${what} is not allowed in ${name}.`);
  visit(statements, (node, parent) => {
    const refused = REFUSED_KINDS[node.kind];
    if (refused) refuse(node, refused);
    if (node.kind === 'type' && !typeAllowedIn(resolveType(node.name) ?? '', 'restricted')) {
      refuse(node, `The type [${excerpt(node.name)}]`);
    }
    if (
      node.kind === 'variable' &&
      !variables.test(node.name) &&
      (parent?.kind !== 'assignment' || parent.target !== node)
    ) {
      refuse(node, `The variable $${excerpt(node.name)}`);
    }
    if (node.kind === 'command' && !commands.test(node.name)) report(node, ...refusalOf(node));
    for (const operator of node.kind === 'binary'
      ? node.operators
      : node.kind === 'prefixed'
        ? node.prefixes
        : []) {
      if (operator.kind === 'operator' && REFUSED_OPERATORS.test(operator.name))
        refuse(operator, `The operator ${operator.name}`);
    }
  });
}

export function checkParamBlock(
  { text, paramBlock }: Script,
  place: Place,
  report: (error: PSDataError) => void,
): void {
  const reason = `A param block is not allowed in ${ALLOWED[place].name}.`;
  if (paramBlock) report(errorAt(text, paramBlock.start, 'LANGUAGE_MODE', reason));
}

/** Reports all that the language check of one of PowerShell's readers would refuse. */
export function checkLanguage(
  script: Script,
  place: 'restricted' | 'localized',
  report: (error: PSDataError) => void,
): void {
  const { text, statements } = script;
  checkParamBlock(script, place, report);
  checkStatements(statements, place, (where, code, reason) =>
    report(errorAt(text, where.start, code, reason)),
  );
}
