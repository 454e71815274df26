import { isCustomConverter } from '@psdata/syntax/internal';
import { defineRule, reportFailures } from '../rule.js';

const ADVICE = 'Write a plain value instead.';
const CONVERTER_ADVICE =
  'If it is a converter of the Metadata module, only that module loads the file: leave it as it is.';

export const notData = defineRule({
  code: 'NOT_DATA',
  severity: 'error',
  description: 'What the reader of the file does not allow',
  check(context, report) {
    reportFailures('code')(context, report);
    const { loader, isDataFile, lines, restrictedFaults, refusedByBoth, refusedByDataFile } =
      context;
    if (loader !== 'manifest' && !isDataFile)
      for (const { range, reason } of restrictedFaults.values()) report(range, reason);

    for (const { node, range, what } of refusedByBoth) {
      const mayConvert = node.kind === 'command' && isCustomConverter(node);
      const fault = restrictedFaults.get(range.start);
      const reason = `Neither Import-PowerShellDataFile nor Import-LocalizedData allows ${what}. ${mayConvert ? CONVERTER_ADVICE : ADVICE}`;
      report(range, fault?.isBareWord ? fault.reason : reason);
    }

    // Each reader may refuse something that the other allows.
    const [other] = restrictedFaults.keys();
    if (other === undefined || refusedByBoth.length) return;
    for (const { range, what } of refusedByDataFile) {
      const reason = `Import-PowerShellDataFile refuses ${what}, and Import-LocalizedData what is on line ${lines.positionAt(other).line}, so nothing loads the file. ${ADVICE}`;
      report(range, reason);
    }
  },
});
