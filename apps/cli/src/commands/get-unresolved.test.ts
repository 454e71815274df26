import { expect, test } from 'vitest';
import { asJson, run } from '../../test/run.js';

const FILES = {
  ini: String.raw`[client]
port = 3306
[mysqld]
skip-networking
port = 3307
plugin = a
Plugin = b
socket: /run/a
[Service]
ExecStart=/bin/kiln \
  --cone=6 \
  --slow
User=potter
[options]
requires =
    clay
[Peer]
Key=1
[Peer]
Key=2
`,
  yaml: `Resources:
  Bucket:
    Type: S3
    Name: !Sub "a-b"
    Tags: !If [Live, &tag {Key: k}, !Ref None]
  Queue:
    Type: SQS
    Tag: *tag
script:
  - !reference [.setup, script]
  - echo
emoji: !!python/name:a.b
job:
  <<: !include base.yml
  stage: test
`,
};

const get = (from, args) => run(['get', '-', '--from', from, ...args], { stdin: FILES[from] });

test.each([
  ['ini', ['mysqld.port'], '3307\n'],
  ['ini', ['~port'], '3306\n3307\n'],
  ['ini', ['Service.User'], 'potter\n'],
  ['ini', ['client.user', '--default', 'x'], 'x\n'],
  ['ini', ['--keys'], 'client\nmysqld\nService\noptions\nPeer\n'],
  ['ini', ['mysqld.skip*', '--paths'], "mysqld.'skip-networking'\n"],
  ['ini', ['mysqld.plugin', '--unresolved', 'keep'], 'plugin = a\nPlugin = b\n'],
  ['yaml', ['Resources.Bucket.Type'], 'S3\n'],
  ['yaml', ['~Type'], 'S3\nSQS\n'],
  ['yaml', ['Resources.Queue.Tag.Key'], 'k\n'],
  ['yaml', ['script[1]'], 'echo\n'],
  ['yaml', ['Resources.Bucket', '--keys'], 'Type\nName\nTags\n'],
  ['yaml', ['Resources.*', '--select', 'type', '--to', 'csv'], '"Type"\n"S3"\n"SQS"\n'],
  ['yaml', ['Resources.Bucket.Name', '--unresolved', 'keep'], '!Sub "a-b"\n'],
])('%s answers %j', async (from, args, stdout) => {
  expect(await get(from, args)).toMatchObject({ code: 0, stdout, stderr: '' });
});

test.each([
  ['ini', ['mysqld.skip-networking', '--default', 'x'], /:4:1: .*key=value/],
  ['ini', ['mysqld.plugin'], /:7:1: .*already used at line 6/],
  ['ini', ['mysqld.socket', '--default', 'x'], /:8:1: /],
  ['ini', ['mysqld'], /:4:1: /],
  ['ini', ['mysqld', '--keys'], /:8:1: /],
  ['ini', ['--paths'], /:8:1: /],
  ['ini', ['Service.ExecStart'], /:12:1: /],
  ['ini', ['Service.--cone'], /:12:1: /],
  ['ini', ['options.requires'], /:16:1: /],
  ['ini', ['Peer.Key'], /:19:1: .*already used at line 17/],
  ['ini', ['*.port'], /:19:1: /],
  ['ini', ['mysqld.prot'], /Did you mean mysqld\.port/],
  ['yaml', ['Resources.Bucket.Name'], /:4:11: .*!Sub/],
  ['yaml', ['Resources.Bucket.Tags.Key', '--as-list'], /:5:11: .*!If/],
  ['yaml', ['~Key'], /:5:11: /],
  ['yaml', ['Resources.*.Name=a-b', '--default', 'x'], /:4:11: /],
  ['yaml', ['Resources.*', '--select', 'Tags.Key'], /:5:11: /],
  ['yaml', ['script'], /:10:5: /],
  ['yaml', ['emoji'], /:12:8: /],
  ['yaml', ['job.stage'], /:14:7: .*!include/],
])('%s refuses %j', async (from, args, message) => {
  expect(await get(from, args)).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('a damaged header fails wherever it is, since its entries would join another section', async () => {
  const { stderr } = await run(['get', '-', 'a.b', '--from', 'ini'], { stdin: '[a]\n[c\nb=1' });
  expect(stderr).toMatch(/:2:1: error/);
});

test('a value that seems to go on in an entry gets a warning', async () => {
  const stdin = 'a=x \\\n  --b=1';
  expect(await run(['get', '-', 'a', '--from', 'ini'], { stdin })).toMatchObject({
    stdout: 'x \\\n',
    stderr: expect.stringMatching(/warning: On line 1, the value seems to go on/),
  });
});

test.each([
  ['--- !Kiln', '"!Kiln"'],
  ['a: {!Ref b: 1}\nc: 2', '{"a":"{!Ref b: 1}","c":2}'],
  ['- &a !Ref b\n- *a', '["!Ref b","!Ref b"]'],
])('convert keeps %j', async (yaml, json) => {
  expect(await asJson('yaml', yaml, '--unresolved', 'keep')).toBe(json);
});
