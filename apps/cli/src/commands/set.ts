import { addExamples, type Define } from './context.js';
import { addEditedFile, editedPath } from './edit-file.js';
import { addValueEdit } from './value-argument.js';

export const define: Define = (command, context) => {
  addEditedFile(command)
    .description('change or add a value in a .psd1 file, and leave the rest as it is')
    .argument('<path>', 'the value to set, such as PrivateData.PSData.Prerelease', editedPath);
  addValueEdit(command, context, (document, path, value) => document.set(path, value));
  addExamples(command, [
    'psdata set Kiln.psd1 Description "Fires pots"',
    `psdata set Kiln.psd1 PrivateData.PSData.Tags '["kiln", "glaze"]' --json`,
    `psdata set Kiln.psd1 PrivateData.MaxSize 20MB --expr`,
    'psdata set Kiln.psd1 PrivateData.PSData.ReleaseNotes --value-file notes.md',
  ]);
};
