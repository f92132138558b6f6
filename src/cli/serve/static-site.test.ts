import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { staticSite } from './static-site.ts';
import { tempFolder } from './testing/serve-process.ts';

const content = (name: string) => `<head></head>${name}\n`.repeat(500);

function builtSite() {
  const folder = tempFolder();
  for (const name of [
    'app/index.html',
    'app/element.js',
    'app/assets/main-1a2b.js',
    'app/docs/index.html',
    'private.txt',
  ]) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content(name));
  }
  const site = staticSite(join(folder, 'app'));
  return async (path: string, headers?: Record<string, string>) => site.request(path, { headers });
}

test('assets are compressed and kept for good', async () => {
  const response = await builtSite()('/assets/main-1a2b.js', { 'accept-encoding': 'gzip' });
  expect(response.headers.get('cache-control')).toContain('immutable');
  expect(gunzipSync(await response.arrayBuffer()).toString()).toBe(content('app/assets/main-1a2b.js'));
});

test('the page is checked each time, and not sent again if it is the same', async () => {
  const get = builtSite();
  const { headers } = await get('/?begin=2024', { 'accept-encoding': 'gzip' });
  expect(headers.get('cache-control')).toBe('no-cache');
  expect((await get('/', { 'if-none-match': headers.get('etag')! })).status).toBe(304);
});

test.each([
  ['/', false],
  ['/?begin=embed', false],
  ['/docs/?embed', false],
  ['/?begin=2024&embed', true],
  ['/index.html?embed=true', true],
])('whether any origin may frame %s: %s', async (path, mayFrame) => {
  const policy = (await builtSite()(path)).headers.get('content-security-policy');
  expect(policy).toContain("default-src 'self'");
  expect(policy?.includes("frame-ancestors 'self'")).toBe(!mayFrame);
});

test("any origin may load the element's script, and only that", async () => {
  const get = builtSite();
  expect((await get('/element.js')).headers.get('access-control-allow-origin')).toBe('*');
  expect((await get('/')).headers.get('access-control-allow-origin')).toBeNull();
});

test.each(['/', '/index.html'])('%s is marked as having a server', async (path) => {
  expect(await (await builtSite()(path)).text()).toMatch(/^<head><meta name="timegrain-server"/);
});

test('the docs are a folder', async () => {
  const get = builtSite();
  expect((await get('/docs')).headers.get('location')).toBe('docs/');
  expect(await (await get('/docs/')).text()).toBe(content('app/docs/index.html'));
});

test.each(['/assets/gone.js', '/..%2fprivate.txt', '/%2e%2e/private.txt', '/..%5cprivate.txt', '/%00'])(
  '%s is not found, and that is not kept',
  async (path) => {
    const { status, headers } = await builtSite()(path);
    expect([status, headers.get('cache-control')]).toEqual([404, 'no-cache']);
  },
);

test('says so if the app has not been built', async () => {
  expect(await (await staticSite(join(tempFolder(), 'app')).request('/')).text()).toContain('npm run build');
});
