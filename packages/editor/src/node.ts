export { editDataFile } from './node/edit-data-file.js';
export { settingsReader, type Settings } from './node/settings.js';
