import { bumpVersion } from '@psdata/editor';
import { bumpScriptVersion } from '@psdata/manifest';
import { decodeText } from '@psdata/text';
import { Argument } from 'commander';
import { suggesting } from '../completion/suggestions.js';
import type { InputFile } from '../files/input-file.js';
import { addExamples, type Define } from './context.js';
import { addEditedFile, changeFile, changeOf, editDocument, type EditFlags } from './edit-file.js';

/** A .ps1 file that holds a table with a ModuleVersion is bumped as a manifest is. */
function isScript({ path = '', bytes }: InputFile, { encoding }: EditFlags): boolean {
  if (/\.psd1$/i.test(path)) return false;
  const { text } = decodeText(bytes, { encoding });
  return (
    /<#PSScriptInfo/i.test(text) ||
    (/\.psm?1$/i.test(path) && !/^[^#\n]*ModuleVersion/im.test(text))
  );
}

export const define: Define = (command, context) => {
  addEditedFile(command, 'a module manifest or its folder, or a script with a PSScriptInfo comment')
    .description('raise or set the version of a module or a script, and print it')
    .addArgument(
      suggesting(
        ['major', 'minor', 'patch', 'revision'],
        new Argument(
          '<release>',
          'major, minor, patch, revision, or a version such as 2.0.0 or 2.0.0-rc1',
        ),
      ),
    )
    .action(async (file: string, release: string, flags: EditFlags) => {
      const version = await changeFile(context, file, flags, (input, options) => {
        if (!isScript(input, flags))
          return editDocument(input, options, (document) => bumpVersion(document, release));
        const bumped = bumpScriptVersion(input.bytes, release, options);
        return changeOf(bumped.output, bumped.version, options);
      });
      if (version !== undefined) context.io.stdout.write(`${version}\n`);
    });
  addExamples(command, [
    'psdata bump Kiln.psd1 minor',
    'psdata bump Kiln.psd1 2.0.0-rc1',
    'psdata bump Start-Firing.ps1 patch',
  ]);
};
