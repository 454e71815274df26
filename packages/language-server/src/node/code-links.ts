import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

/** Links each code to its row in a copy of the manual's page of checks. */
export function codeLinks(page: string | undefined): (code: string) => string | undefined {
  if (page === undefined || !existsSync(page)) return () => undefined;
  const lines = readFileSync(page, 'utf8').split('\n');
  const links = new Map(
    lines.map((line, index) => [
      /^\| `(\w+)`/.exec(line)?.[1],
      `${pathToFileURL(page).href}#L${index + 1}`,
    ]),
  );
  return (code) => links.get(code);
}
