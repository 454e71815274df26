export { editDataFile } from './node/edit-data-file.js';
