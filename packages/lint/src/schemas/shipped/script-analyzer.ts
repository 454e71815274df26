import type { JsonSchema } from '../json-schema.js';
import { flag, HEADER, listOf, tableOf, text } from './parts.js';

/** New versions add rules and settings, and projects add their own, so unknown ones are let be. */
function rule(description: string, settings: Record<string, JsonSchema> = {}): JsonSchema {
  const properties = { Enable: flag('Whether the rule runs.'), ...settings };
  return { description, type: 'object', properties };
}

const PROFILES = {
  TargetProfiles: listOf('The names of the platform profiles to check against.'),
  ProfileDirPath: text('The folder that holds the profiles.'),
};

const BRACES = {
  NewLineAfter: flag('Whether a line must end after the brace.'),
  IgnoreOneLineBlock: flag('Whether a block on one line is let be.'),
};

const RULES = {
  PSAlignAssignmentStatement: rule('Wants = signs lined up.', {
    CheckHashtable: flag('Whether that holds in tables.'),
  }),
  PSAvoidExclaimOperator: rule('Wants -not in place of !.'),
  PSAvoidLongLines: rule('Limits the length of lines.', {
    MaximumLineLength: { description: 'The most characters in a line.', type: 'integer' },
  }),
  PSAvoidOverwritingBuiltInCmdlets: rule(
    "Finds functions that take the name of one of PowerShell's commands.",
    {
      PowerShellVersion: listOf('The versions whose commands count.'),
    },
  ),
  PSAvoidSemicolonsAsLineTerminators: rule('Finds semicolons at the ends of lines.'),
  PSAvoidUsingCmdletAliases: rule('Wants commands by their full names.', {
    AllowList: listOf('The aliases that may be used all the same.'),
  }),
  PSAvoidUsingDoubleQuotesForConstantString: rule('Wants single quotes where nothing is expanded.'),
  PSAvoidUsingPositionalParameters: rule('Wants parameters by name.', {
    CommandAllowList: listOf('The commands that are let be.'),
  }),
  PSPlaceCloseBrace: rule('Says where a closing brace goes.', {
    ...BRACES,
    NoEmptyLineBefore: flag('Whether an empty line before it is a fault.'),
  }),
  PSPlaceOpenBrace: rule('Says where an opening brace goes.', {
    ...BRACES,
    OnSameLine: flag('Whether it stays on the line of its keyword.'),
  }),
  PSProvideCommentHelp: rule('Wants help for each function.', {
    ExportedOnly: flag('Whether only exported functions need it.'),
    BlockComment: flag('Whether added help is one <# #> comment.'),
    VSCodeSnippetCorrection: flag('Whether added help is a snippet for VS Code.'),
    Placement: { description: 'Where added help goes.', enum: ['before', 'begin', 'end'] },
  }),
  PSReviewUnusedParameter: rule('Finds parameters that are never used.', {
    CommandsToTraverse: listOf('More commands whose script blocks count as a use.'),
  }),
  PSUseCompatibleCmdlets: rule('Finds cmdlets that a platform lacks.', {
    Compatibility: listOf('The platforms to check against.'),
  }),
  PSUseCompatibleCommands: rule('Finds commands and parameters that a platform lacks.', {
    ...PROFILES,
    IgnoreCommands: listOf('The commands that are let be.'),
  }),
  PSUseCompatibleSyntax: rule('Finds syntax that a version of PowerShell lacks.', {
    TargetVersions: listOf("The versions to check against, such as '5.1'."),
  }),
  PSUseCompatibleTypes: rule('Finds .NET types that a platform lacks.', {
    ...PROFILES,
    IgnoreTypes: listOf('The types that are let be.'),
  }),
  PSUseConsistentIndentation: rule('Wants one way of indenting.', {
    IndentationSize: { description: 'The spaces in one level.', type: 'integer' },
    Kind: { description: 'What a level is made of.', enum: ['space', 'tab'] },
    PipelineIndentation: {
      description: 'How the later lines of a pipeline are indented.',
      enum: [
        'IncreaseIndentationForFirstPipeline',
        'IncreaseIndentationAfterEveryPipeline',
        'NoIndentation',
        'None',
      ],
    },
  }),
  PSUseConsistentWhitespace: rule('Wants one way of spacing.', {
    CheckInnerBrace: flag('Whether braces need a space inside them.'),
    CheckOpenBrace: flag('Whether an opening brace needs a space before it.'),
    CheckOpenParen: flag('Whether a keyword needs a space before its parenthesis.'),
    CheckOperator: flag('Whether an operator needs one space on each side.'),
    CheckParameter: flag('Whether a parameter needs just one space before its value.'),
    CheckPipe: flag('Whether a pipe needs a space on each side.'),
    CheckPipeForRedundantWhitespace: flag('Whether more than one there is a fault.'),
    CheckSeparator: flag('Whether a comma or a semicolon needs a space after it.'),
    IgnoreAssignmentOperatorInsideHashTable: flag(
      'Whether the = signs of a table may be lined up.',
    ),
  }),
  PSUseCorrectCasing: rule('Wants names in the case that they were defined in.'),
  PSUseSingularNouns: rule("Wants a command's noun in the singular.", {
    NounAllowList: listOf('The plurals that are let be.'),
  }),
};

export const scriptAnalyzer: JsonSchema = {
  ...HEADER,
  title: 'PSScriptAnalyzer settings',
  ...tableOf({
    Severity: listOf('Report only findings of these levels.', {
      enum: ['Information', 'Warning', 'Error', 'ParseError'],
    }),
    IncludeRules: listOf('Run only these rules. A name may have wildcards.'),
    ExcludeRules: listOf('Never run these rules, even if they are included.'),
    IncludeDefaultRules: flag('Whether the built-in rules run beside the custom ones.'),
    CustomRulePath: listOf('The modules or folders that hold rules of your own.'),
    RecurseCustomRulePath: flag('Whether the folders under those are searched too.'),
    Rules: {
      description: 'The settings of single rules, by name.',
      type: 'object',
      properties: RULES,
      additionalProperties: { type: 'object' },
    },
  }),
};
