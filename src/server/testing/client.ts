import { vi } from 'vitest';
import type { Dataset, Preview, Problem, Rows, Run, RunRequest } from '../index.ts';

export const fullSpeed = { tickIntervalMs: 1, tickDurationSecs: 1e12 };
/** Its first tick is a day away. */
export const standstill = { tickIntervalMs: 86_400_000, tickDurationSecs: 1 };

/** Retries until `check` stops throwing. The limit only ends a test that has failed. */
export const eventually = <Value>(check: () => Value | Promise<Value>, timeout = 50_000) =>
  vi.waitFor(check, { timeout, interval: 25 });

export type Client = ReturnType<typeof clientOf>;

/** Calls the API, over a socket or not. A route is written like `POST /runs`. */
export function clientOf(fetch: (request: Request) => Promise<Response>, origin = 'http://localhost') {
  function send(route: string, body?: unknown, headers: Record<string, string> = {}): Promise<Response> {
    const [method, path] = route.split(' ');
    const isBytes = ArrayBuffer.isView(body) || body instanceof ReadableStream;
    const init = {
      method,
      duplex: 'half',
      body: isBytes || typeof body === 'string' ? (body as BodyInit) : JSON.stringify(body),
      headers: { 'content-type': isBytes ? 'application/octet-stream' : 'application/json', ...headers },
    };
    return fetch(new Request(`${origin}/api${path}`, init));
  }

  async function call<Answer>(route: string, body?: unknown): Promise<Answer> {
    const response = await send(route, body);
    if (!response.ok) throw new Error(`${route} gave ${await response.text()}`);
    return (response.status === 204 ? undefined : await response.json()) as Answer;
  }

  return {
    send,
    call,
    async problem(route: string, body?: unknown, headers?: Record<string, string>): Promise<Problem> {
      const response = await send(route, body, headers);
      const problem = (await response.json()) as Problem;
      if (response.headers.get('content-type') === 'application/problem+json' && problem.status === response.status)
        return problem;
      throw new Error(`${route} gave ${response.status} and no problem document.`);
    },
    preview: (request: object) => call<Preview>('POST /preview', request),
    start: (request: RunRequest) => call<Run>('POST /runs', request),
    rows: (id: string, query = '') => call<Rows>(`GET /runs/${id}/rows?${query}`),
    upload: (times: ArrayLike<number>, name = 'times') =>
      call<Dataset>(`POST /datasets?name=${encodeURIComponent(name)}`, Float64Array.from(times)),
    /** Waits for a run to be in some state, by default finished. */
    until: (id: string, holds = (run: Run) => run.status === 'finished') =>
      eventually(async () => {
        const run = await call<Run>(`GET /runs/${id}`);
        if (!holds(run)) throw new Error(`The run is still ${JSON.stringify(run)}`);
        return run;
      }),
  };
}

/** What a preview and a run must agree on. */
export function withoutIds({ index, events, total, totalEvents, open, schema }: Rows) {
  const positions = new Map(index.map(({ id, position }) => [id, position]));
  return {
    total,
    totalEvents,
    open,
    schema,
    index: index.map((row) => ({ ...row, id: undefined, run_id: undefined })),
    events: events.map((row) => ({ ...row, id: positions.get(row.id) })),
  };
}
