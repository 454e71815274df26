import { addExamples, type Define } from './context.js';
import { addEditedFile, editedPath, editFile, type EditFlags } from './edit-file.js';

export const define: Define = (command, context) => {
  addEditedFile(command)
    .description('remove an entry or an item from a .psd1 file')
    .argument('<path>', 'what to remove', editedPath)
    .action((file: string, path: string, flags: EditFlags) =>
      editFile(context, file, flags, (document) => {
        document.delete(path);
      }),
    );
  addExamples(command, [
    'psdata delete Kiln.psd1 PrivateData.PSData.Prerelease',
    'psdata delete Kiln.psd1 "FunctionsToExport[-1]"',
  ]);
};
