import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { filesWithExamples, REPOSITORY } from '../pages.js';
import { extractSteps } from './extract.js';
import { hasBash, install, powerShell } from './install.js';
import { needsPowerShell, Scratch } from './run.js';

const root = mkdtempSync(join(tmpdir(), 'psdata-examples-'));
beforeAll(() => install(root));
afterAll(() => rmSync(root, { recursive: true }));

const pages = filesWithExamples()
  .map((file) => ({ file, steps: extractSteps(readFileSync(join(REPOSITORY, file), 'utf8')) }))
  .filter(({ steps }) => steps.length > 0);

if (!powerShell && pages.some(({ steps }) => steps.some(needsPowerShell))) {
  process.stdout.write('Examples that start pwsh skipped: no PowerShell.\n');
}
if (!hasBash) process.stdout.write('Examples of commands skipped: no bash.\n');

// Pages run side by side, and the blocks of a page in order.
for (const { file, steps } of pages) {
  describe(file, { concurrent: true }, () => {
    let scratch: Scratch;
    beforeAll(() => {
      scratch = new Scratch(root);
    });
    let lacksBash = false;
    for (const step of steps) {
      // The rest of the page may need the files that its commands would have made.
      lacksBash ||= !hasBash && step.kind === 'console';
      const skip = lacksBash || (!powerShell && needsPowerShell(step));
      const options = { concurrent: false, skip };
      test(`${step.kind} at line ${step.line}`, options, () => scratch.run(step));
    }
  });
}

describe('the harness', () => {
  const block = (info, ...lines) => ['```' + info, ...lines, '```', '', ''].join('\n');
  const printsOne = block('js', 'console.log(1);');

  async function runPage(markdown) {
    const scratch = new Scratch(root);
    const steps = extractSteps(markdown);
    for (const step of steps) await scratch.run(step);
    return steps.map(({ kind }) => kind);
  }

  test('finds the manual', () => {
    expect(pages.map(({ file }) => file)).toContain('apps/docs/reference/cli.md');
  });

  test.each([
    ['a wrong output', printsOne + block('text', '2'), /output is not/],
    ['a difference in white space', printsOne + block('text', '1 '), /output is not/],
    ['an output that is not shown', printsOne, /output is not/],
    ['a throw', block('js', 'throw new Error("cracked");'), /status 1.*cracked/s],
    [
      'a private import',
      block('js', 'import "@psdata/model/internal";'),
      /not defined by "exports"/,
    ],
    ['text that follows nothing', block('text', '1'), /nothing checks it/],
    ['text after a signature', block('ts', 'f(): 1') + block('text', '1'), /nothing checks it/],
    ['text after prose', `${block('js', '')}Then:\n\n${block('text', '1')}`, /nothing checks it/],
    ['another name for js', block('javascript', ''), /```js/],
    ['a block in a list', '- a\n\n  ```js\n  throw 1;\n  ```\n', /status 1/],
    ['a comment after a command', block('sh', 'npm test # all'), /every shell/],
    ['a wildcard for the shell', block('sh', 'npm install *.tgz'), /every shell/],
    ['a session with no prompt', block('console', 'psdata'), /starts with/],
    ['an install', block('console', '$ pnpm --version'), /sh block/],
    ['a file outside the folder', block('json [../a.json]', '1'), /outside/],
  ])('fails on %s', async (_, markdown, message) => {
    await expect(runPage(markdown)).rejects.toThrow(message);
  });

  test.runIf(hasBash).each([
    ['a wrong transcript', block('console', '$ echo 1', '2')],
    ['output under the wrong command', block('console', '$ echo 1', '$ true', '1')],
    ['a message that is not shown', block('console', '$ psdata get none.psd1 a')],
  ])('fails on %s', async (_, markdown) => {
    await expect(runPage(markdown)).rejects.toThrow(/something else/);
  });

  test.runIf(hasBash)('shares files, the folder and the exit status between commands', async () => {
    const page =
      block('text [in/a.txt]', "it's") +
      block('console', '$ cd in', '$ cat \\', '  a.txt', "it's", '$ false', '$ echo $? >&2', '1');
    expect(await runPage(page)).toEqual(['file', 'console']);
  });

  test('leaves alone what is marked, and other languages', async () => {
    expect(await runPage(block('text not-run', 'a') + block('sh', 'false'))).toEqual([]);
  });

  test('knows which examples start PowerShell', () => {
    const page =
      block('js', "spawn('pwsh')") +
      block('js', "import '@psdata/run';") +
      block('js', '// as pwsh would') +
      block('console', '$ echo 1 | pwsh -') +
      block('console', '$ cat a', 'pwsh');
    expect(extractSteps(page).map(needsPowerShell)).toEqual([true, true, false, true, false]);
  });
});
