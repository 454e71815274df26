// A file's text, and a schema's, must not become links, images or HTML.

/** What marks anything within a line, at its start, or in a bare address. Some editors show each backslash, so there are no more. */
const MARKS = /[\\`*_[\]<>&~|@]|^[-+#]|(?<=^\d+)[.)]|:(?=\/\/)|(?<=www)\./gi;

export function plainText(text: string): string {
  return text.replace(/\s+/g, ' ').trim().replace(MARKS, '\\$&');
}

/** The fence is longer than any run of backticks inside. */
export function codeBlock(code: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}powershell\n${code}\n${fence}`;
}
