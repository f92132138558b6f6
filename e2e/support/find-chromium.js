import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { chromium } from '@playwright/test';

const require = createRequire(import.meta.url);

function onPath() {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
  const paths = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  // Ubuntu ships a stub by one of these names that only says to install a snap.
  return paths.filter(existsSync).find((path) => {
    try {
      return /\d+\.\d+/.test(execFileSync(path, ['--version'], { encoding: 'utf8', stdio: 'pipe' }));
    } catch {
      return false;
    }
  });
}

/** The build that comes inside an npm package, with the libraries and the font that a bare Linux lacks. */
async function unpacked() {
  const { default: packaged } = await import('@sparticuz/chromium');
  const root = join(dirname(require.resolve('@sparticuz/chromium')), '../..');
  const { inflate } = require(join(root, 'build/cjs/lambdafs.cjs'));
  const executablePath = await packaged.executablePath();
  const [libraries, fonts] = await Promise.all(
    ['al2023', 'fonts'].map((name) => inflate(join(root, 'bin', `${name}.tar.br`))),
  );
  return {
    executablePath,
    env: { LD_LIBRARY_PATH: join(libraries, 'lib'), FONTCONFIG_FILE: join(fonts, 'fonts.conf') },
  };
}

/** `CHROMIUM_PATH` names a browser, or is `packaged` to choose the one from npm. */
async function find() {
  const installed = process.env.CHROMIUM_PATH ?? onPath() ?? [chromium.executablePath()].find(existsSync);
  if (installed && installed !== 'packaged') return { executablePath: installed };
  if (process.platform === 'linux' && process.arch === 'x64') return unpacked();
  execFileSync(process.execPath, [require.resolve('@playwright/test/cli'), 'install', 'chromium'], {
    stdio: 'inherit',
  });
  return { executablePath: chromium.executablePath() };
}

/** Playwright's launch options for a real Chromium, installed if need be. Workers inherit what the first call found. */
export async function findChromium() {
  const { executablePath, env } = JSON.parse((process.env.TIMEGRAIN_TEST_BROWSER ??= JSON.stringify(await find())));
  const args = ['--disable-background-networking', '--disable-component-update', '--disable-sync'];
  return { executablePath, args, env: { ...process.env, ...env } };
}
