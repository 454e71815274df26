import { entryNamed, readText } from '../files.js';
import { folderOf } from '../manifest/paths.js';
import { isResolved, show, stringOf } from '../manifest/values.js';
import { definePublishRule } from '../rule.js';

export const publishLicense = definePublishRule({
  code: 'PUBLISH_LICENSE',
  severity: 'error',
  description: 'RequireLicenseAcceptance without a licence to accept',
  check({ manifest: { get }, file, files, isDamaged }, report) {
    const value = get('RequireLicenseAcceptance');
    const answer = value && isResolved(value) ? stringOf(value).toLowerCase() : 'false';
    if (!value || answer === 'false') return;
    if (answer !== 'true') {
      report(value, `Packing refuses ${show(value)} here. Write $true or $false.`);
      return;
    }
    if (!get('LicenseUri') && !isDamaged)
      report(
        value,
        'A module whose licence must be accepted needs a LicenseUri to be published. Set it.',
      );
    if (!files || file === undefined) return;
    const license = entryNamed(files, folderOf(file), 'License.txt');
    if (license === undefined || readText(files, license) === '')
      report(
        value,
        'Publish-Module needs the licence that must be accepted in License.txt, beside the manifest.',
      );
  },
});
