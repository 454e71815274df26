export { editDataFile } from './node/edit-data-file.js';
export { createSettingsReader, type Settings } from './node/settings.js';
