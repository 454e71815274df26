import { bumpVersion } from '@psdata/editor';
import { addExamples, type Define } from './context.js';
import { addEditedFile, editFile, type EditFlags } from './edit-file.js';

export const define: Define = (command, context) => {
  addEditedFile(command)
    .description("raise or set a module manifest's version, and print it")
    .argument('<release>', 'major, minor, patch, or a version such as 2.0.0 or 2.0.0-rc1')
    .action(async (file: string, release: string, flags: EditFlags) => {
      const version = await editFile(context, file, flags, (document) =>
        bumpVersion(document, release),
      );
      if (version !== undefined) context.io.stdout.write(`${version}\n`);
    });
  addExamples(command, ['psdata bump Kiln.psd1 minor', 'psdata bump Kiln.psd1 2.0.0-rc1']);
};
