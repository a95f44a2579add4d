import { isWithin, type Scope } from './scope.js';

/** Where and when an error was met. */
export interface Sighting {
  time: number;
  /** The trace that was active. */
  activeTraceId: string | undefined;
  scope: Scope | undefined;
  /** The request that a framework was serving. */
  request: object | undefined;
}

/** What is remembered of a reported error, for as long as the error lives. */
export interface Entry extends Sighting {
  id: string;
  fingerprint: string;
  /** The trace that its event belongs to, if it has one. */
  traceId: string | undefined;
  /** The highest severity it was reported with, as an index into `SEVERITIES`. */
  rank: number;
}

const SAME_MOMENT_MS = 1000;

/** Whether two sightings of one error object are one occurrence, by the best evidence that both have. */
export function isSameOccurrence(earlier: Sighting, later: Sighting): boolean {
  if (!PAGE_BUILD) {
    if (earlier.request && later.request) return earlier.request === later.request;
    if (earlier.activeTraceId && later.activeTraceId) return earlier.activeTraceId === later.activeTraceId;
    if (earlier.scope && later.scope)
      return isWithin(earlier.scope, later.scope) || isWithin(later.scope, earlier.scope);
  }
  return later.time - earlier.time < SAME_MOMENT_MS;
}
