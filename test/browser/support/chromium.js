import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** The shell opens a page in a third of the time, so it comes first. */
const browsers = ['chromium-headless-shell', 'chromium'];

export function launchChromium() {
  const folders = process.env.PATH.split(delimiter);
  const executablePath = browsers
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  if (!executablePath) throw new Error('Browser tests need "chromium" on the PATH.');
  // With no graphics card, Chromium would spend a core on pretending to have one.
  const args = [
    '--disable-background-networking',
    '--disable-gpu',
    '--disable-software-rasterizer',
  ];
  return chromium.launch({ executablePath, args });
}
