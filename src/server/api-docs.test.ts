import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { engines, served } from './testing/served.ts';

const page = readFileSync(new URL('../../docs/api.md', import.meta.url), 'utf8');
const blocks = (language: string) =>
  [...page.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(([, text]) => text!.trim());
const api = served(engines.PostgreSQL);

test('each request of the page gets the answer that follows it', async () => {
  const times = new Function(`${blocks('js').join('\n')} return times;`)() as Float64Array;
  const [requests, answers] = [blocks('http'), blocks('json')];
  expect(requests).toHaveLength(answers.length);
  // A word in capitals stands for the id that an earlier answer gave.
  const ids = new Map<string, string>();
  for (const [n, request] of requests.entries()) {
    const [head = '', body] = request.replace(/[A-Z]+/g, (word) => ids.get(word) ?? word).split('\n\n');
    const response = await api.send(head.split('\n')[0]!.replace('/api', ''), body === 'times' ? times : body);
    const [answer, { id, ...shown }] = [await response.json(), JSON.parse(answers[n]!)];
    expect(answer).toMatchObject(shown);
    if (id) ids.set(id, answer.id);
  }
  expect([...ids.keys()]).toEqual(['DATASET', 'RUN', 'PLAN']);
  expect(await api.call('POST /preview', /--json '(.*)'/.exec(blocks('sh')[0]!)?.[1])).toMatchObject({ total: 3 });
});

test('the page lists every route', async () => {
  const { paths } = await api.call<{ paths: Record<string, object> }>('GET /openapi.json');
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
  const listed = [...page.matchAll(/^\| `([A-Z]+ \/api\S+)`/gm)].map(([, route]) => route);
  expect(listed.sort()).toEqual([...routes, 'GET /api/openapi.json'].sort());
});
