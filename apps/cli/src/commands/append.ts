import type { AppendOptions } from '@psdata/editor';
import { addExamples, type Define } from './context.js';
import { addEditedFile, editedPath } from './edit-file.js';
import { addValueEdit } from './value-argument.js';

export const define: Define = (command, context) => {
  addEditedFile(command)
    .description('add an item to a list in a .psd1 file')
    .argument('<path>', 'the list, such as FunctionsToExport', editedPath)
    .option('--create', 'make the list if its key is missing')
    .option('--unique', 'do nothing if the list has the item already');
  addValueEdit(command, context, (document, path, value, flags: AppendOptions) =>
    document.append(path, value, flags),
  );
  addExamples(command, [
    'psdata append Kiln.psd1 FunctionsToExport Stop-Kiln --unique',
    `psdata append Kiln.psd1 RequiredModules "@{ ModuleName = 'Clay'; ModuleVersion = '2.0' }" --expr`,
  ]);
};
