import { expect, test } from 'vitest';
import { button, choose, editor, enter, open, page, pane, paste, soon, textOf } from './page.js';

const marks = () => pane('PowerShell').locator('.cm-lintRange').allTextContents();
const codes = () => pane('PowerShell').getByRole('link').allInnerTexts();
const offers = () => page.locator('.cm-completionLabel').allTextContents();
const hovers = () => page.getByRole('tooltip').allInnerTexts();
const text = () => textOf('PowerShell');

/** Completion is fetched when the cursor enters the editor. */
const completionIsReady = () =>
  soon(() => editor('PowerShell').getAttribute('aria-autocomplete')).toBe('list');

async function take(expected) {
  await page.locator('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)').waitFor();
  // A list ignores keys for its first 75 ms, so that they do not pick by accident.
  await page.waitForTimeout(100);
  await page.keyboard.press('Enter');
  await soon(text).toBe(expected);
}

export function languageFeatures() {
  test('marks every fault, and fixes one or all', async () => {
    await open();
    await paste('PowerShell', "\ufeff@{ModuleVersion=1.10;Autor='A';PrivateData=@{a-b=1}}");
    await soon(marks).toEqual(['1.10', 'Autor', 'a-b']);
    expect(await button('Tidy').isDisabled()).toBe(true);

    await button('Fix all').press('Enter');
    await soon(text).toBe("@{ModuleVersion='1.10';Autor='A';PrivateData=@{'a-b'=1}}");
    await soon(marks).toEqual(['Autor']);
    expect(await button('Fix all').isDisabled()).toBe(true);

    await button('Change to Author').press('Enter');
    await soon(marks).toEqual([]);
    await soon(() => textOf('JSON')).toContain('"Author": "A"');
    await page.keyboard.press('ControlOrMeta+z');
    await soon(marks).toEqual(['Autor']);

    await pane('PowerShell').locator('.cm-lint-marker').hover();
    await page.locator('.cm-tooltip-lint').getByRole('button').click();
    await button('Tidy').click();
    await soon(text).toBe(
      "@{ ModuleVersion = '1.10'; Author = 'A'; PrivateData = @{ 'a-b' = 1 } }",
    );
  });

  test('a code opens its row of the manual, and the text stays', async () => {
    await open();
    await enter('PowerShell', '@{ 0x10 = 1 }');
    const opened = page.context().waitForEvent('page');
    await page.getByRole('link', { name: 'NUMBER_KEY' }).click();
    expect(await (await opened).locator('tr:target').textContent()).toMatch(/^NUMBER_KEY/);
    expect(await text()).toBe('@{ 0x10 = 1 }');
  });

  test('the kind of file chooses the rules, and completes keys and values', async () => {
    await open();
    await enter('PowerShell', "@{ SchemaVersion = '2.0.0.0';  }");
    await choose('Kind of file', 'Role (.psrc)');
    await soon(codes).toEqual(['SESSION_SCHEMA']);
    await choose('Kind of file', 'Session (.pssc)');
    await soon(codes).toEqual([]);

    await completionIsReady();
    await editor('PowerShell').press('ArrowLeft');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.type('sessiont');
    await soon(offers).toEqual(['SessionType']);
    await take("@{ SchemaVersion = '2.0.0.0'; SessionType =  }");
    await soon(offers).toEqual(["'Default'", "'Empty'", "'RestrictedRemoteServer'"]);
    await page.keyboard.type("'em");
    await soon(async () => (await offers())[0]).toBe("'Empty'");
    await take("@{ SchemaVersion = '2.0.0.0'; SessionType = 'Empty' }");
  });

  test('completion replaces all of the word that the cursor is in', async () => {
    await open();
    await enter('PowerShell', "@{ RootMxx = 'a' }");
    await choose('Kind of file', 'Module manifest');
    await completionIsReady();
    await editor('PowerShell').press('Home');
    for (let column = 0; column < '@{ RootM'.length; column++)
      await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Control+Space');
    await soon(offers).toEqual(['RootModule']);
    await take("@{ RootModule = 'a' }");
  });

  test('explains a value under the pointer, and a key on F1', async () => {
    await open();
    await button('Module manifest').click();
    await editor('PowerShell').getByText('20MB').hover();
    await soon(hovers).toEqual(['[System.Int32] 20971520']);

    await button('Session (.pssc)').click();
    await editor('PowerShell').getByText('RunAsVirtualAccount').click();
    await page.mouse.move(0, 0);
    await page.keyboard.press('F1');
    await soon(hovers).toEqual(['Whether commands run as a temporary local administrator.']);
    await page.keyboard.press('Escape');
    await soon(hovers).toEqual([]);
  });

  test('markup stays text in hovers, findings and differences', async () => {
    await open();
    const markup = '<img id=kept src=kept>[a](b){{6*7}}```';
    await enter('PowerShell', `@{ '${markup}' = 1; '${markup}' = '${markup}'}`);
    await soon(() => pane('PowerShell').getByRole('status').textContent()).toContain(markup);
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('F1');
    await soon(hovers).toEqual([`[System.String] '${markup}'`]);
    expect(await page.locator('#kept').count()).toBe(0);

    await button('Compare').click();
    await enter('After', JSON.stringify({ [markup]: markup }));
    await soon(() => pane('Differences').locator('ins').allTextContents()).toEqual([`'${markup}'`]);
    expect(await page.locator('#kept').count()).toBe(0);
  });
}
