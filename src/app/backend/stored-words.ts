// What the server has stored, in words.
import { MINUTE_MS } from '../../core/civil.ts';
import { systemNow } from '../../core/instant.ts';
import { listIntervals } from '../../core/interval-list.ts';
import { checkPlan, type PlanInput } from '../../core/plan.ts';
import { sentenceOf } from '../../core/sentence.ts';
import { momentWords } from '../../core/time-words.ts';
import { toInstant } from '../../core/to-instant.ts';
import { utc } from '../../core/zone.ts';
import { cutTo } from './typed-time.ts';

/** A plan's sentence. This browser may not know a zone that the server does, and then says so instead. */
export function planWords(input: PlanInput): string {
  const { plan, errors } = checkPlan(input, systemNow());
  if (!plan) return errors[0]!.message;
  const { count, rest } = sentenceOf(plan, listIntervals(plan));
  return count + rest;
}

/** When something was done, to the minute. */
export function stampWords(text: string): string {
  return `${momentWords(cutTo(toInstant(text), MINUTE_MS), utc)} UTC`;
}
