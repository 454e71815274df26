// How the commands treat what only CLIXML has: cycles, secrets, references and streams.
import { expect, test } from 'vitest';
import { converted, run } from '../test/run.js';

const CYCLE =
  '<Objs><Obj RefId="0"><MS><S N="Name">a</S><Ref N="Parent" RefId="0" /></MS></Obj></Objs>';
const SECRET = '<Objs><Obj RefId="0"><MS><SS N="Password">68006900</SS></MS></Obj></Objs>';

test('inspect shows a cycle and hides a SecureString, and get reaches past both', async () => {
  expect((await run(['inspect'], { stdin: CYCLE })).stdout).toMatch(/Name = 'a'; Parent = /);
  const { code, stdout } = await run(['inspect'], { stdin: SECRET });
  expect([code, stdout.includes('68006900')]).toEqual([0, false]);
  expect((await run(['get', '-', 'Parent.Name'], { stdin: CYCLE })).stdout).toBe('a\n');
  expect(await run(['get', '-', 'Password'], { stdin: SECRET })).toMatchObject({
    code: 1,
    stdout: '',
  });
});

test('--stream takes a stream of a capture', async () => {
  const stdin = '#< CLIXML\n<Objs><I32>1</I32><S S="warning">hot</S></Objs>';
  expect(await run(['convert', '--stream', 'warning'], { stdin })).toMatchObject({
    stdout: "'hot'\n",
    stderr: '',
  });
  expect((await run(['convert'], { stdin })).stderr).toMatch(/^<stdin>: warning: .*--stream all/);
});

test.each([
  ['lists them', (children) => `<LST>${children}</LST>`],
  ['is large', () => `<S>${'a'.repeat(200_000)}</S>`],
])(
  'a part of many objects is read, though each refers to a parent that %s',
  async (how, content) => {
    const ids = Array.from({ length: 900 }, (_, index) => index + 1);
    const child = (id) =>
      `<Obj RefId="${id}"><MS><S N="Name">${'n'.repeat(200)}${id}</S><Ref N="Parent" RefId="0" /></MS></Obj>`;
    const children = ids.map(child).join('');
    const rest = how === 'is large' ? children : ids.map((id) => `<Ref RefId="${id}" />`).join('');
    const stdin = `<Objs><Obj RefId="0">${content(children)}</Obj>${rest}</Objs>`;
    expect((await run(['get', '-', '[1].Name'], { stdin })).stdout).toBe(`${'n'.repeat(200)}1\n`);
    expect((await run(['inspect'], { stdin })).code).toBe(0);
    expect((await converted('clixml', 'clixml', stdin)).length).toBeLessThan(2 * stdin.length);
    for (const args of [['convert', '--to', 'json'], ['convert'], ['get', '-', '[*].Parent']]) {
      const { stderr } = await run([...args, '--max-size', '1MB'], { stdin });
      expect(stderr).toMatch(how === 'is large' ? /MAX_SIZE/ : /CYCLE/);
    }
  },
);
