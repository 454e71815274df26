// PowerShell's restricted language: the check that a manifest, or a data section, gets as a whole.
import type { ErrorCode, Explanation, Range } from '@psdata/text';
import { excerpt } from '@psdata/text/internal';
import type { Command, SyntaxNode } from '../tree/nodes.js';
import { visit } from '../tree/visit.js';
import { dataCommandOf } from './data-commands.js';
import { isCustomConverter, metadataCommandOf } from './metadata-commands.js';
import { refusalOf } from './refused-commands.js';

/**
 * `restricted` is that of a module manifest, `localized` that of Import-LocalizedData, and
 * `metadata` that of the Metadata module.
 */
export type Language = 'restricted' | 'localized' | 'metadata' | 'data';

/** PowerShell goes by the name as it is written, so one with its module is refused. */
function isStringData(command: Command): boolean {
  return dataCommandOf(command) === 'ConvertFrom-StringData' && !command.name.includes('\\');
}

const DEFAULTS = { commands: isStringData, variables: /^(true|false|null|PS(UI)?Culture)$/i };

const ALLOWED = {
  restricted: {
    name: 'the restricted language of module manifests',
    commands: (command: Command) =>
      isStringData(command) ||
      /^(Join-Path|Import-LocalizedData|(Write|Out)-Host)$/i.test(command.name),
    variables:
      /^(true|false|null|PS(UI)?Culture|PSScriptRoot|PSEdition|EnabledExperimentalFeatures|env:.*)$/is,
  },
  localized: { ...DEFAULTS, name: 'a file that Import-LocalizedData loads' },
  metadata: {
    name: 'a file that the Metadata module loads',
    commands: (command: Command) =>
      !command.name.includes('\\') &&
      (!!(dataCommandOf(command) ?? metadataCommandOf(command)) || isCustomConverter(command)),
    variables: /^(true|false|null|PS(UI)?Culture|(PS)?ScriptRoot|PoshCodeModuleRoot|env:.*)$/is,
  },
  data: { ...DEFAULTS, name: 'a data section' },
};

const REFUSED_OPERATORS = /match|replace|split|join|^-f$|^-as$|^\.\.$/;

const REFUSED_KINDS: Partial<Record<SyntaxNode['kind'], string>> = {
  access: 'An index or a member',
  assignment: 'An assignment',
  data: 'A data section',
  paramblock: 'A param block',
  scriptblock: 'A script block',
};

/**
 * Reports all that a language refuses in a node. The parser knows no .NET types, so it is for a
 * caller that does to say which are allowed.
 */
export function checkLanguage(
  root: SyntaxNode,
  language: Language,
  report: (where: Range, code: ErrorCode, reason: string | Explanation) => void,
  allowsType: (name: string) => boolean = () => true,
): void {
  const { name, commands, variables } = ALLOWED[language];
  const refuse = (where: Range, what: string): void =>
    report(where, 'LANGUAGE_MODE', `${what} is not allowed in ${name}.`);
  const refuseCommand = (command: Command): void => {
    const reason = `The command ${excerpt(command.name)} is not allowed in ${name}.`;
    if (metadataCommandOf(command)) report(command, 'COMMAND_NOT_RUN', reason);
    else report(command, ...refusalOf(command));
  };
  visit(root, (node, parent) => {
    const refused = REFUSED_KINDS[node.kind];
    const isAssigned = parent?.kind === 'assignment' && parent.target === node;
    if (refused) refuse(node, refused);
    else if (node.kind === 'type' && !allowsType(node.name))
      refuse(node, `The type [${excerpt(node.name)}]`);
    else if (node.kind === 'variable' && !variables.test(node.name) && !isAssigned)
      refuse(node, `The variable $${excerpt(node.name)}`);
    else if (node.kind === 'operator' && REFUSED_OPERATORS.test(node.name))
      refuse(node, `The operator ${node.name}`);
    else if (node.kind === 'command' && !commands(node)) refuseCommand(node);
    return node.kind !== 'invalid';
  });
}
