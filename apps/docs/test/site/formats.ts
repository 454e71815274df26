import { expect, test } from 'vitest';
import {
  button,
  choose,
  editor,
  enter,
  marked,
  open,
  page,
  pane,
  paste,
  soon,
  textOf,
} from './page.js';

export function formatsAndDifferences() {
  test('writes and reads every format, with PowerShell on neither side', async () => {
    await open();
    await choose('Second format', 'YAML');
    await soon(() => textOf('YAML')).toContain('Enabled: true');
    for (const [format, written, typed] of [
      ['JSON Lines', '{"a":"b"}', '{"c":"d"}'],
      ['TOML', 'a = "b"', 'c = "d"'],
      ['CSV', '"a"\n"b"', 'c\nd'],
      ['INI', 'a=b', 'c=d'],
      ['Variables', "$a = 'b'", "$c = 'd'"],
      ['CLIXML', '<S N="Value">b</S>', '<Objs><S>c: d</S></Objs>'],
      ['ConvertTo-Xml', '>b</Property>', '<Objects><Object>c: d</Object></Objects>'],
    ] as const) {
      await enter('YAML', 'a: b');
      await choose('First format', format);
      await soon(() => textOf(format)).toContain(written);
      await enter(format, typed);
      await soon(() => textOf('YAML')).toContain('c: d');
    }
  });

  test("choosing the other side's format swaps the sides", async () => {
    await open();
    await enter('PowerShell', '@{ a = 1 } # mine');
    await choose('First format', 'PowerShell');
    await soon(() => page.getByLabel('Second format').inputValue()).toBe('json');
    expect(await textOf('PowerShell')).toBe('@{ a = 1 } # mine');
    await soon(() => textOf('JSON')).toBe('{\n  "a": 1\n}');
  });

  test.each(['JSON', 'PowerShell'])('stderr pasted as %s gives readable text', async (name) => {
    await open();
    await paste(
      name,
      '#< CLIXML\r\n<Objs><S S="warning">hot</S><S S="Error">_x001B_[31mIt broke_x001B_[0m_x000D__x000A_</S></Objs>',
    );
    await soon(() => textOf('Readable text')).toBe('WARNING: hot\nIt broke');
    expect(await editor('Readable text').getAttribute('aria-readonly')).toBe('true');
    await choose(name === 'JSON' ? 'Second format' : 'First format', 'YAML');
    await soon(() => textOf('YAML')).toContain('- Stream: warning\n  Value: hot');
  });

  test('compares two documents, and keeps the text of both tasks', async () => {
    const rows = () =>
      pane('Differences')
        .locator('tbody tr')
        .evaluateAll((all) => all.map(({ cells }) => [...cells].map((cell) => cell.textContent)));
    const summary = () => pane('Differences').getByRole('status').textContent();
    await open();
    await enter('JSON', '[7]');
    await button('Compare').click();
    await choose('Format of After', 'YAML');
    await enter('Before', "@{ Size = 1KB; Ids = 1, 3; Name = 'a'; Old = $true }");
    await enter('After', 'name: A\nIds: [1, 2, 3]\nsize: 1024');
    await soon(async () => (await rows()).sort()).toEqual([
      ['added', 'Ids[1]', '', '2'],
      ['changed', 'name', "'a'", "'A'"],
      ['removed', 'Old', '$true', ''],
    ]);
    await page.getByLabel('Ignore case').check();
    await soon(summary).toBe('2 differences');

    await enter('Before', '@{ L = @{ N = 1 }, @{ N = 2L } }');
    await enter('After', 'L: [{N: 2}, {N: 1}]');
    await page.getByLabel('Match items by the key').fill('N');
    await soon(summary).toBe('The data is the same.');

    await enter('Before', '@{ a-b = 1 }');
    await soon(() => marked('Before')).toBe('a-b');
    expect(await summary()).toMatch(/must hold data/);
    await button(/^Convert$/).click();
    await soon(() => textOf('JSON')).toBe('[7]');
    await button('Compare').click();
    await soon(() => textOf('Before')).toBe('@{ a-b = 1 }');
  });
}
