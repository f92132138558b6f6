// What the server has stored, in words.
import { fromEpochMs, toEpochMs } from '../../core/instant.ts';
import { listIntervals } from '../../core/interval-list.ts';
import { checkPlan, type PlanInput } from '../../core/plan.ts';
import { sentenceOf } from '../../core/sentence.ts';
import { momentWords } from '../../core/time-words.ts';
import { toInstant } from '../../core/to-instant.ts';
import { utc } from '../../core/zone.ts';

/** A plan's sentence. This browser may not know a zone that the server does, and then says so instead. */
export function planWords(input: PlanInput): string {
  const { plan, errors } = checkPlan(input, fromEpochMs(Date.now()));
  if (!plan) return errors[0]!.message;
  const { count, rest } = sentenceOf(plan, listIntervals(plan));
  return count + rest;
}

/** When something was done, to the minute. */
export function stampWords(text: string): string {
  const epochMs = toEpochMs(toInstant(text));
  return `${momentWords(fromEpochMs(epochMs - (epochMs % 60_000)), utc)} UTC`;
}
