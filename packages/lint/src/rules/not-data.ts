import { WRITE_PLAIN } from '../context/language.js';
import { defineRule, reportFailures } from '../rule.js';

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

    for (const { range, what } of refusedByBoth) {
      const fault = restrictedFaults.get(range.start);
      const reason = `Neither Import-PowerShellDataFile nor Import-LocalizedData allows ${what}. ${fault?.advice ?? WRITE_PLAIN}`;
      report(range, fault && !fault.advice ? fault.reason : reason);
    }

    // Each reader may refuse something that the other allows.
    const [other] = restrictedFaults.keys();
    if (other === undefined || refusedByBoth.length) return;
    for (const { range, what } of refusedByDataFile) {
      const reason = `Import-PowerShellDataFile refuses ${what}, and Import-LocalizedData what is on line ${lines.positionAt(other).line}, so nothing loads the file. ${WRITE_PLAIN}`;
      report(range, reason);
    }
  },
});
