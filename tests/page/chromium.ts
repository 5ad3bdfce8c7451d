import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const executablePath = process.env.PATH.split(path.delimiter)
  .flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => path.join(folder, name)),
  )
  .find((file) => fs.existsSync(file));
if (!executablePath)
  process.stderr.write('Skipped the page tests: there is no Chromium on PATH.\n');

const args = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

let launched;
let complaints = [];

export const describeInChromium = executablePath ? describe : describe.skip;

/** Opens a page. The test fails if that asks the network for anything, logs or throws. */
export async function open(file: string, options = {}) {
  launched ??= chromium.launch({ executablePath, args });
  const page = await (await launched).newPage(options);
  page.on(
    'request',
    (request) => request.url().startsWith('file:') || complaints.push(request.url()),
  );
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  await page.goto(pathToFileURL(file).href);
  return page;
}

afterEach(async () => {
  for (const context of (await launched)?.contexts() ?? []) await context.close();
  const heard = complaints;
  complaints = [];
  expect(heard).toEqual([]);
});

afterAll(async () => (await launched)?.close());
