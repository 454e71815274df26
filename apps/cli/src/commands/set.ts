import { examples, type Define } from './context.js';
import { addEditedFile, editedPath, editFile, type EditFlags } from './edit-file.js';
import { warnOfStringValue } from './edit-warnings.js';
import { addValueArgument, readValueArgument } from './value-argument.js';

export const define: Define = (command, context) => {
  addEditedFile(command)
    .description('change or add a value in a .psd1 file, and leave the rest as it is')
    .argument('<path>', 'the value to set, such as PrivateData.PSData.Prerelease', editedPath)
    .addHelpText(
      'after',
      examples(
        'psdata set Kiln.psd1 Description "Fires pots"',
        `psdata set Kiln.psd1 PrivateData.PSData.Tags '["kiln", "glaze"]' --json`,
        `psdata set Kiln.psd1 PrivateData.MaxSize 20MB --expr`,
      ),
    )
    .action(async (file: string, path: string, value: string, flags: EditFlags) => {
      const given = readValueArgument(context, value, flags);
      await editFile(context, file, flags, (document, options) => {
        if (typeof given === 'string') warnOfStringValue(document, path, given, options);
        document.set(path, given);
      });
    });
  addValueArgument(command);
};
