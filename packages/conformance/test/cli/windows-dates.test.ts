import { expect, test } from 'vitest';
import { asJson } from '../../../../apps/cli/test/run.js';
import { untyped } from '../../src/description.js';
import { recorded } from '../../src/recordings.js';

const TEXTS = [
  '"\\/Date(946782245678)\\/"',
  '"/Date(946782245678)/"',
  '"\\/Date(946782245678+0200)\\/"',
  '"\\/Date(-5)\\/"',
  '"\\/Date(-62135596800000)\\/"',
  '"\\/Date(soon)\\/"',
];
const SCRIPT = `
  $value = ConvertFrom-Json $args[0]
  if ($value -is [datetime]) { $value.ToUniversalTime().ToString('o') } else { $value }`;

const answers = await recorded(
  'cli-windows-dates',
  TEXTS.map((json) => ({ ask: 'script', text: SCRIPT, args: [json] })),
);

test.each(TEXTS.map((json, index) => [json, answers[index]]))(
  '%s is read as by ConvertFrom-Json',
  async (json, answer) => {
    expect(JSON.parse(await asJson('json', json, '--windows-dates'))).toBe(untyped(answer.value));
  },
);
