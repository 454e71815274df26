import type { AppendOptions } from '@psdata/editor';
import { examples, type Define } from './context.js';
import { addEditedFile, editedPath, editFile, type EditFlags } from './edit-file.js';
import { warnOfStringValue } from './edit-warnings.js';
import { addValueArgument, readValueArgument } from './value-argument.js';

type AppendFlags = EditFlags & AppendOptions;

export const define: Define = (command, context) => {
  addEditedFile(command)
    .description('add an item to a list in a .psd1 file')
    .argument('<path>', 'the list, such as FunctionsToExport', editedPath)
    .option('--create', 'make the list if its key is missing')
    .option('--unique', 'do nothing if the list has the item already')
    .addHelpText(
      'after',
      examples(
        'psdata append Kiln.psd1 FunctionsToExport Stop-Kiln --unique',
        `psdata append Kiln.psd1 RequiredModules "@{ ModuleName = 'Clay'; ModuleVersion = '2.0' }" --expr`,
      ),
    )
    .action(async (file: string, path: string, value: string, flags: AppendFlags) => {
      const given = readValueArgument(context, value, flags);
      await editFile(context, file, flags, (document, options) => {
        if (typeof given === 'string') warnOfStringValue(document, path, given, options);
        document.append(path, given, flags);
      });
    });
  addValueArgument(command);
};
