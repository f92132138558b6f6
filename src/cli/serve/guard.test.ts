import { expect, test } from 'vitest';
import { type Access, guard } from './guard.ts';

async function verdict(headers: Record<string, string>, access: Access) {
  const response = guard(new Request('http://localhost/api/runs', { headers }), access);
  return response ? `${response.status} ${((await response.json()) as { field: string }).field}` : 'passes';
}

test.each([
  ['localhost:4646', undefined, 'passes'],
  ['127.0.0.1:4646', 'http://127.0.0.1:4646', 'passes'],
  ['[::1]:4646', 'http://localhost:4646', 'passes'],
  ['App.Localhost', 'http://app.localhost', 'passes'],
  ['example.test:4646', 'http://example.test:4646', '403 Host'],
  ['localhost.example.test', undefined, '403 Host'],
  ['127.0.0.1.example.test', undefined, '403 Host'],
  ['example.test@localhost', undefined, '403 Host'],
  ['', undefined, '403 Host'],
  ['localhost:4646', 'http://example.test:4646', '403 Origin'],
  ['localhost:4646', 'http://localhost:3000', '403 Origin'],
  ['localhost:4646', 'null', '403 Origin'],
])('on loopback, Host %j with Origin %j: %s', async (host, origin, expected) => {
  expect(await verdict({ host, ...(origin && { origin }) }, { loopback: true, token: undefined })).toBe(expected);
});

test.each([
  ['Bearer sesame', 'passes'],
  ['bearer  sesame', 'passes'],
  ['Bearer sesam', '401 Authorization'],
  ['Bearer ', '401 Authorization'],
  ['sesame', '401 Authorization'],
])('beyond loopback, any Host will do, and %j: %s', async (authorization, expected) => {
  expect(await verdict({ host: 'example.test', authorization }, { loopback: false, token: 'sesame' })).toBe(expected);
});
