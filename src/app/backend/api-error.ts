import type { Problem } from '../../server/index.ts';

/** The server's own codes, and two for when no server answers: `unreachable`, and `absent` on a static host. */
export type Fault = Problem['code'] | 'unreachable' | 'absent';

const outages: Fault[] = ['opening', 'away', 'failed', 'token-needed', 'foreign', 'unreachable', 'absent'];

export class ApiError extends Error {
  readonly code: Fault;
  readonly field: string | undefined;

  constructor(code: Fault, detail: string, field?: string) {
    super(detail);
    this.code = code;
    this.field = field;
  }
}

/** Whether any other request would have failed in the same way. */
export function isOutage(error: unknown): boolean {
  return error instanceof ApiError && outages.includes(error.code);
}
