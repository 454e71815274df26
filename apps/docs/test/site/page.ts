// The playground in a browser, as a user finds their way in it.
import type { BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launch } from './chromium.js';
import { serve } from './serve.js';

let browser: Awaited<ReturnType<typeof launch>>;
export let server: Awaited<ReturnType<typeof serve>>;
export let page: Page;
export let requests: string[];
export let faults: string[];

/** After each test, the page must have had no error and have asked no other host. */
export function useBrowser(executable: string | undefined, site: string) {
  beforeAll(async () => {
    server = await serve(site);
    browser = await launch(executable);
  });
  afterAll(async () => {
    await browser.close();
    server.close();
  });
  afterEach(async () => {
    await page.context().close();
    expect(faults).toEqual([]);
    expect(requests.filter((url) => !url.startsWith(`${server.origin}/`))).toEqual([]);
  });
}

export const pane = (name) => page.getByRole('region', { name, exact: true });
export const editor = (name) => pane(name).getByRole('textbox');
export const button = (name) => page.getByRole('button', { name });
export const textOf = async (name) =>
  (await pane(name).locator('.cm-line').allTextContents()).join('\n');
export const marked = async (name) =>
  (await pane(name).locator('.cm-lintRange').allTextContents()).join('');
export const soon = (read) => expect.poll(read, { timeout: 30_000 });
export const choose = (name, label) => page.getByRole('combobox', { name }).selectOption({ label });
export const clipboard = () => page.evaluate('navigator.clipboard.readText()');
export const styleOf = (locator, property) =>
  locator
    .first()
    .evaluate((element, name) => element.computedStyleMap().get(name).toString(), property);

export async function open(options: BrowserContextOptions = {}) {
  page = await browser.newPage({
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  requests = [];
  faults = [];
  page.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => faults.push(error.message));
  // A load that the content policy stops, or that finds no file, is reported here.
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page.goto(`${server.origin}/playground.html`);
  await editor('PowerShell').waitFor();
}

export async function enter(name, text) {
  await editor(name).press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

export async function paste(name, text) {
  await editor(name).press('ControlOrMeta+a');
  await page.evaluate(`navigator.clipboard.writeText(${JSON.stringify(text)})`);
  await page.keyboard.press('ControlOrMeta+v');
}
