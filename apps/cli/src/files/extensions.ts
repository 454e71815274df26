/** Data files and manifests, session configurations, and role capabilities. */
export const DATA_FILE_EXTENSIONS = ['.psd1', '.pssc', '.psrc'];
