import { describe, expect, test } from 'vitest';
import { asJson, convert, converted, refusal, run, windowsForms } from '../../test/run.js';

const OPENING = '<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">';
const document = (body) => `${OPENING}${body}</Objs>`;
const capture = (body) => `#< CLIXML\r\n${document(body)}`;

const CYCLE = document(
  '<Obj RefId="0"><MS><S N="Name">a</S><Ref N="Parent" RefId="0" /></MS></Obj>',
);
const SECRET = document('<Obj RefId="0"><MS><SS N="Password">68006900</SS></MS></Obj>');

test('one object is itself, and any other count is a list', async () => {
  expect(await asJson('clixml', document('<I64>9007199254740993</I64>'))).toBe('9007199254740993');
  expect(await asJson('clixml', document('<S>a</S><Nil />'))).toBe('["a",null]');
  expect(await asJson('clixml', document(''))).toBe('[]');
});

test.each(['[]', '[1]', '[[1,2]]', '[1,null,[2]]', '{"b":1.10,"2":"_x0041_\\r"}'])(
  '%s comes back the same',
  async (json) => {
    expect(await asJson('clixml', await converted('json', 'clixml', json))).toBe(json);
  },
);

test.each(windowsForms(`${document('\n  <S>Größe</S>\n')}\n`))('saved as %s', async (_, bytes) => {
  expect(await asJson('clixml', bytes)).toBe('"Größe"');
});

test.each([`${OPENING}<S>a`, '<html></html>', document('<I32>x</I32>')])(
  'bad input %#',
  async (text) => {
    expect(await refusal('clixml', 'json', text)).toMatch(/^<stdin>:1:\d+: error: /);
  },
);

describe.each(['psd1', 'json', 'jsonl', 'yaml', 'csv', 'ini'])('to %s', (to) => {
  test('a cycle is an error with its path', async () => {
    expect(await refusal('clixml', to, CYCLE)).toMatch(/\(at Parent\) \[CYCLE\]/);
  });

  test('a SecureString is an error with its path', async () => {
    const message = await refusal('clixml', to, SECRET);
    expect(message).toMatch(/SecureString.*\(at Password\)/);
    expect(message).not.toContain('68006900');
  });

  test('references do not multiply without bound', async () => {
    const level = (n) =>
      `<Obj RefId="${n + 1}"><LST><Ref RefId="${n}" /><Ref RefId="${n}" /></LST></Obj>`;
    const levels = Array.from({ length: 60 }, (_, n) => level(n)).join('');
    const text = document(`<Obj RefId="0"><LST /></Obj>${levels}`);
    expect(await refusal('clixml', to, text, '--max-size', '1MB')).toMatch(/--max-size/);
  });
});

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

describe('a capture', () => {
  const mixed = capture('<I32>1</I32><S S="Error">no</S><S S="warning">hot</S>');

  test('gives its output, and tells of the rest', async () => {
    const { stdout, stderr } = await run(['convert'], { stdin: mixed });
    expect(stdout).toBe('1\n');
    expect(stderr).toMatch(/error, warning.*--stream all/);
  });

  test('gives the stream that is asked for', async () => {
    expect(await convert('clixml', 'json', mixed, '--stream', 'warning')).toMatchObject({
      stdout: '"hot"\n',
      stderr: '',
    });
  });

  test('without output gives every record', async () => {
    expect(
      JSON.parse(await asJson('clixml', `hello\n${capture('<S S="Error">a_x0009_b</S>')}`)),
    ).toEqual([
      { Stream: 'text', Value: 'hello\n' },
      { Stream: 'error', Value: 'a\tb' },
    ]);
  });

  test('that is cut off gives its complete records, with a warning', async () => {
    const cut = Buffer.from(`#< CLIXML\n${OPENING}<S>é</S><S>é`).subarray(0, -1);
    const { stdout, stderr } = await convert('clixml', 'json', cut);
    expect(stdout).toBe('"é"\n');
    expect(stderr).toMatch(/^<stdin>: warning: .*ends before[^\n]*\n$/);
  });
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
