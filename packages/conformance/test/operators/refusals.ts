// What PowerShell computes and we refuse on purpose. The manual's page on casts lists the same.
const ENUM = String.raw`\[(DayOfWeek|ConsoleColor)\]`;
const ARITHMETIC = '([-+*/%]|-b[a-z]+|-sh[lr])';
const COMPARISON = '-[ci]?(eq|ne|[gl][et]|(not)?contains)';
const EMPTY_TABLE = String.raw`\((\[pscustomobject\])?@\{\}\)`;

const patterns = (...sources: string[]) => sources.map((source) => new RegExp(source));

export const REFUSED_OPERATIONS = {
  'Arithmetic with an enum': patterns(
    String.raw`^\(${ENUM}'\w+'\) ${ARITHMETIC} |(^| )${ARITHMETIC} \(${ENUM}`,
  ),
  'Arithmetic on dates and time spans, beyond sums and differences of the two': patterns(
    String.raw`\[timespan\].* [*/] | [*/] \(\[timespan\]`,
    String.raw`^(?!\(\[(datetime|timespan)).*[-+] \(\[(datetime|timespan)`,
    String.raw`^\(\[datetime.*\) - \((?!\[timespan)`,
  ),
  'Operands that get there only through a .NET constructor or a stray overload': patterns(
    String.raw`^\(\[(datetime|timespan).* [-+] \(\[char\]| ${ARITHMETIC} ${EMPTY_TABLE}$`,
    String.raw`^\((\$true|\$false|\[char\][^)]+)\) (\*|-sh[lr]) |^\(\$null\) -sh|n\) ${ARITHMETIC} \(\[byte\[\]\]`,
  ),
  'Bits of a fraction with another or with a large integer, and of text that is no literal':
    patterns(
      String.raw`^(?=.*\d{16})(?=.*\d(\.|e|d)).* -b[a-z]+ |\d[.ed].* -b[a-z]+ .*\d[.ed]|^\('1,000'\) -sh|^-bnot \('1,000'`,
    ),
  "A comparison with a value that we do not convert to the left one's type, or that .NET defines":
    patterns(
      String.raw`^\((\[(datetime|timespan|semver|guid|ipaddress|cultureinfo|uri|regex|mail|xml)|\{|${ENUM}).* ${COMPARISON} `,
      String.raw`^\((\[(version|char)\].*|[-\d.]+[dn])\) ${COMPARISON} \(.*[@,]`,
    ),
  'A comparison of two collections, which are equal only if they are one object': patterns(
    String.raw`^\(.*(@\{|,[@(]).*\) ${COMPARISON} \(.*[@,]`,
  ),
  'A word as the index of a list or a string, which PowerShell answers with $null': patterns(
    String.raw`^\((?!@\{|\[ordered).*\)\['[a-zA-Z]`,
  ),
  'The order of kana and of width forms, when case is ignored': patterns(
    String.raw`^(?=.*[ぁ-ヿ！-ﾟ]).* -lt `,
  ),
};
