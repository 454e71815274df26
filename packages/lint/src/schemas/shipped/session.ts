// The files of Just Enough Administration: session configurations (.pssc) and role capabilities (.psrc).
import { SPECIFICATION } from './manifest.js';
import type { JsonSchema } from '../json-schema.js';
import { flag, HEADER, listOf, tableOf, text } from './parts.js';

const PARAMETER: JsonSchema = {
  type: 'object',
  properties: {
    Name: text('The name of the parameter.'),
    ValidateSet: listOf('The only values that it takes.', {}),
    ValidatePattern: listOf('Regular expressions, of which its value must match one.'),
  },
  required: ['Name'],
};

const COMMAND: JsonSchema = {
  type: ['string', 'object'],
  properties: {
    Name: text('The name of the command.'),
    Parameters: listOf('The only parameters that may be used.', PARAMETER),
  },
  required: ['Name'],
};

function definitions(what: string, content: string, schema: JsonSchema): JsonSchema {
  const properties = {
    Name: text(`The name of the ${what}.`),
    [content]: schema,
    Description: text('What it is for.'),
    Options: { description: 'Its scope options, such as ReadOnly.' },
  };
  return listOf(
    `A table for each ${what} to define in the session.`,
    tableOf(properties, ['Name', content]),
  );
}

const ABOUT = {
  GUID: text('Tells this file from others.'),
  Author: text('Who wrote the file.'),
  CompanyName: text('The organisation behind the file.'),
  Copyright: text('The copyright notice.'),
  Description: text('What the file is for.'),
};

const CAPABILITIES = {
  ModulesToImport: listOf('The modules to import when the session starts.', {
    ...SPECIFICATION,
    type: ['string', 'object'],
    additionalProperties: true,
  }),
  VisibleAliases: listOf('The aliases that may be used.'),
  VisibleCmdlets: listOf(
    'The cmdlets that may be used. A table also limits the parameters.',
    COMMAND,
  ),
  VisibleFunctions: listOf(
    'The functions that may be used. A table also limits the parameters.',
    COMMAND,
  ),
  VisibleExternalCommands: listOf('The programs and scripts that may be run, by their full paths.'),
  VisibleProviders: listOf('The providers that may be used, such as FileSystem.'),
  ScriptsToProcess: listOf('The scripts to run when the session starts.'),
  AliasDefinitions: definitions('alias', 'Value', text('The command that it stands for.')),
  FunctionDefinitions: definitions('function', 'ScriptBlock', text('Its code, in braces.')),
  VariableDefinitions: definitions('variable', 'Value', { description: 'Its value.' }),
  EnvironmentVariables: {
    description: 'The environment variables to set, by name.',
    type: 'object',
  },
  TypesToProcess: listOf('The .ps1xml files that add members to types.'),
  FormatsToProcess: listOf('The .ps1xml files that say how objects are displayed.'),
  AssembliesToLoad: listOf('The .NET assemblies to load.'),
};

const ROLES = {
  RoleCapabilities: listOf('The names of .psrc files in the RoleCapabilities folders of modules.'),
  RoleCapabilityFiles: listOf('The full paths of .psrc files.'),
};

export const roleCapability: JsonSchema = {
  ...HEADER,
  title: 'Role capability',
  ...tableOf({ ...ABOUT, ...CAPABILITIES }),
};

export const sessionConfiguration: JsonSchema = {
  ...HEADER,
  title: 'Session configuration',
  ...tableOf(
    {
      SchemaVersion: text("The version of the file's format, such as '2.0.0.0'."),
      ...ABOUT,
      SessionType: {
        description:
          'The commands that a session starts with. RestrictedRemoteServer has only a few harmless ones.',
        enum: ['Default', 'Empty', 'RestrictedRemoteServer'],
      },
      LanguageMode: {
        description: 'How much of the language may be used.',
        enum: ['FullLanguage', 'ConstrainedLanguage', 'RestrictedLanguage', 'NoLanguage'],
      },
      ExecutionPolicy: {
        description: 'Which scripts may run.',
        enum: [
          'Unrestricted',
          'RemoteSigned',
          'AllSigned',
          'Restricted',
          'Default',
          'Bypass',
          'Undefined',
        ],
      },
      PowerShellVersion: text('The version of PowerShell that runs the session.'),
      TranscriptDirectory: text('The folder that gets a record of each session.'),
      RunAsVirtualAccount: flag('Whether commands run as a temporary local administrator.'),
      RunAsVirtualAccountGroups: listOf('The groups of that account, in place of Administrators.'),
      GroupManagedServiceAccount: text('The service account that commands run as.'),
      MountUserDrive: flag('Whether each user gets the drive User: to copy files to and from.'),
      UserDriveMaximumSize: { description: 'The size of that drive, in bytes.', type: 'integer' },
      EnforceInputParameterValidation: flag(
        'Whether the parameters of visible commands must validate their input.',
      ),
      RequiredGroups: {
        description: 'The groups that a user must be in, under the keys And and Or.',
        type: 'object',
      },
      RoleDefinitions: {
        description: 'What each user or group may do.',
        type: 'object',
        additionalProperties: tableOf({ ...ROLES, ...CAPABILITIES }),
      },
      ...ROLES,
      ...CAPABILITIES,
    },
    ['SchemaVersion'],
  ),
};
