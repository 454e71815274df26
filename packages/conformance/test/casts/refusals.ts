// What PowerShell converts and we refuse on purpose. The manual's page on casts lists the same.
export const REFUSED_CASTS = {
  'A date with no year, or in a form that people do not write': [
    /^\[datetime(offset)?\]\((\[single\]|')?[\d.:]+[d']?\)$/,
  ],
  'A culture by its number, or by a name that is not a language tag': [
    /^\[cultureinfo\]\((?!'en-US')/,
  ],
  'A .NET constructor takes the character or the enum as a number': [
    /^\[(datetime|timespan|semver|ipaddress|hashtable|version\[\]|hashtable\[\]|Collections\..*)\]\(\[(char|DayOfWeek|ConsoleColor)\]/,
  ],
  'A .NET constructor makes a default value from an empty table or object': [
    /^\[(decimal|bigint|datetime(offset)?|timespan|guid|version(\[\])?|DayOfWeek|Collections\.ArrayList)\]\(@\{\}\)$/,
    /^\[(?!bool|string|char|object|ps|array).*\]\(\[pscustomobject\]@\{\}\)$/,
  ],
  'A .NET constructor takes the bytes or the table': [
    /^\[(bigint|ipaddress)\]\(\[byte\[\]\]/,
    /^\[Collections\.ArrayList\]\((\[ordered\])?@\{/,
  ],
  'XML of white space alone, or of nothing': [/^\[xml\]\((' '|@\((|''|\$null)\))\)$/],
  'A generic list that would hold the whole collection as its one item': [
    /^\[Collections\.Generic\.List.*\]\(\[Collections/,
    /^\[Collections\.Generic\.List\[object\]\]\(\[(int|byte)\[\]\]/,
  ],
  'An enum from a list, from another enum or from a number that overflows': [
    /^\[DayOfWeek\]\(([,@]|1,|\[(int\[|Co)|-?\d{16})/,
  ],
};
