export { readConfiguration, type ConfigurationOptions } from './node/read-configuration.js';
export { readDataFile } from './node/read-data-file.js';
export { readLocalizedData, type LocalizedDataOptions } from './node/read-localized-data.js';
