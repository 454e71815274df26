import { checkRules, type JsonSchema } from '@psdata/lint';
import { HEADER, listOf, tableOf, text } from '@psdata/lint/internal';

const LEVELS = ['error', 'warning', 'off'];

/** What `psdata.config.psd1` may hold. */
export const SETTINGS_SCHEMA: JsonSchema = {
  ...HEADER,
  title: 'psdata settings',
  ...tableOf({
    Format: {
      description: 'How files are formatted.',
      ...tableOf({
        Indent: {
          description: "One level: a number of spaces, 'tab', or 'keep' for each file's own.",
          anyOf: [{ type: 'integer', minimum: 0, maximum: 100 }, { enum: ['tab', 'keep'] }],
        },
        Align: {
          description:
            "Whether the = signs of a table are lined up. 'keep' lines up those that are already.",
          enum: [true, false, 'keep'],
        },
        QuoteKeys: {
          description: 'Which keys get quotes.',
          enum: ['as-needed', 'consistent', 'always'],
        },
        Newline: { description: 'What ends a line.', enum: ['lf', 'crlf'] },
      }),
    },
    Rules: {
      description: 'The rules of check to turn off, or to give another severity.',
      ...tableOf(
        Object.fromEntries(
          checkRules.map(({ code, description }) => [code, { description, enum: LEVELS }]),
        ),
      ),
    },
    Schemas: {
      description:
        'A JSON Schema for each pattern of paths. The first pattern that matches counts.',
      type: 'object',
      additionalProperties: {
        ...text("The path of the schema, from this file's folder."),
        // Opening a share would let a file that is only looked at reach the network.
        pattern: '^(?![\\\\/]{2})',
      },
    },
    Ignore: listOf('Patterns for the files and folders that are neither checked nor formatted.', {
      type: 'string',
      pattern: '^[^!]',
    }),
  }),
};
