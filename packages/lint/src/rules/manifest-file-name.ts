import { excerpt } from '@psdata/text/internal';
import { extensionOf, moduleNameOf } from '../manifest/paths.js';
import { defineRule, FILE_START } from '../rule.js';

export const manifestFileName = defineRule({
  code: 'MANIFEST_FILE_NAME',
  severity: 'warning',
  description: 'A manifest whose extension is not .psd1',
  check({ loader, file = '' }, report) {
    const extension = extensionOf(file);
    if (loader !== 'manifest' || !extension || moduleNameOf(file) !== undefined) return;
    const reason = `PowerShell loads a manifest only from a .psd1 file, not ${excerpt(extension)}. Rename the file.`;
    report(FILE_START, reason);
  },
});
