import { incidentId, randomHex } from '../event/ids.js';
import { type HostSpan, markSpan } from '../event/span.js';
import { type ExceptionEvent, SEVERITIES, type Severity } from '../event/types.js';
import { comesDownTo, type Identity, identify } from '../fingerprint/identify.js';
import { applyRules, fromGroupName } from '../fingerprint/rules.js';
import { type Entry, entryFor, succeed } from '../sampling/ledger.js';
import { createSampler } from '../sampling/sampler.js';
import type { Scope } from '../sampling/scope.js';
import { buildTree } from '../tree/build.js';
import { matches } from '../tree/find.js';
import { attempt, isObject } from '../tree/read.js';
import type { ErrorNode } from '../tree/types.js';
import type { View } from '../tree/view.js';
import { weakTable } from '../weak-table.js';
import { createComposer, gather, reasonOf } from './compose.js';
import type { CaptureOptions, CoreOptions } from './options.js';
import type { Settings } from './settings.js';

/** What happened to the errors so far. */
export interface Stats {
  /** Occurrences. One that is met again on its way up counts once. */
  captured: number;
  /** Events that the backend accepted, or that were put on a span of the host's. */
  sent: number;
  /** Occurrences that were counted on another event and got no tree of their own. */
  sampledOut: number;
  /** Occurrences left out by `ignore` or `beforeSend`. */
  ignored: number;
  /** Occurrences that are lost: refused by the backend, or pushed out of a full queue. */
  dropped: number;
  /** errtree's own last trouble. */
  lastError?: string;
}

export function emptyStats(): Stats {
  return { captured: 0, sent: 0, sampledOut: 0, ignored: 0, dropped: 0 };
}

/** All that core needs of the place where it runs. */
export interface Platform {
  stats: Stats;
  activeSpan(): HostSpan | undefined;
  activeScope?(): Scope | undefined;
  /** Takes an event to deliver. `span` is the span that it may go on; an event that waited for its count has none. */
  emit(event: ExceptionEvent, span?: HostSpan): void;
  /** Tells the developer of trouble, once for each message. */
  warn(message: string): void;
}

/** What errtree's own handlers and integrations may add to a capture. */
export interface ReportOptions extends CaptureOptions {
  /** `false` from a global handler. */
  handled?: boolean;
  /** The request that is being served. It tells one occurrence of a reused error from the next. */
  request?: object;
  /** Another thread has reported and counted this occurrence already, as an error. */
  known?: boolean;
  /** Removes from the tree, in place, what another library has been told is secret. */
  scrub?(tree: ErrorNode): void;
}

export interface Outcome {
  id: string;
  /** The active trace, or else that of the event's own span, if it got an event. */
  traceId?: string;
}

export interface Client {
  /** Never throws. */
  report(value: unknown, options?: ReportOptions): Outcome;
  /** Emits the counts that are waiting. */
  drain(): void;
}

/** A capture from a hook or a getter is served; one from inside that is not, or it might never end. */
const MAX_DEPTH = 2;
const NO_ID = '0000000000000000-0';
const ERROR_RANK = 1;

/** The id for a value that nothing will be sent for. */
export function idWithoutEvent(value: unknown, options?: CaptureOptions): string {
  return attempt(() => incidentId(fromGroupName(options?.fingerprint) ?? identify(value).hash)) ?? NO_ID;
}

/** The path of every error: identify it cheaply, decide, and compose an event only for what is sent. */
export function createClient(options: CoreOptions, settings: Settings, platform: Platform): Client {
  const { stats } = platform;
  const { ignore = [], sampling = true } = options;
  const compose = createComposer(settings, options.beforeSend, platform.warn);
  const ledger = PAGE_BUILD ? new WeakMap<object, Entry | undefined>() : weakTable<Entry>();
  const isIgnored = (view: View) => ignore.some((matcher) => matches(view, matcher));

  const sampler = createSampler<ExceptionEvent>(sampling === true ? {} : sampling, (event) =>
    attempt(() => platform.emit(event)),
  );

  /** The entry under which this failure has been counted already, as itself or as what it wraps. */
  function earlierReport(identity: Identity, entry: Entry): Entry | undefined {
    let found: Entry | undefined;
    const isKnown = comesDownTo(identity, ({ value }) => {
      const latest = isObject(value) && ledger.get(value);
      const earlier = latest && entryFor(latest, entry);
      if (!earlier) return false;
      // From now on the next request can be told from this one.
      if (!PAGE_BUILD) earlier.request ??= entry.request;
      found = earlier;
      return true;
    });
    return isKnown ? found : undefined;
  }

  function process(value: unknown, given: ReportOptions): Outcome {
    const identity = identify(value);
    const { view } = identity.links[0];
    const fingerprint =
      fromGroupName(given.fingerprint) ??
      (PAGE_BUILD ? identity.hash : (applyRules(identity, settings.grouping) ?? identity.hash));
    const severity: Severity =
      given.severity === 'warning' || given.severity === 'fatal' ? given.severity : 'error';
    const handled = given.handled !== false;
    const span = platform.activeSpan();
    const context = span?.spanContext();
    const activeTraceId = context && /[^0]/.test(context.traceId) ? context.traceId : undefined;
    const entry: Entry = {
      id: incidentId(fingerprint),
      fingerprint,
      traceId: activeTraceId,
      rank: SEVERITIES.indexOf(severity),
      time: Date.now(),
      activeTraceId,
      scope: platform.activeScope?.(),
      request: given.request,
    };

    if ((PAGE_BUILD || ignore.length > 0) && severity !== 'fatal' && comesDownTo(identity, isIgnored)) {
      stats.captured++;
      stats.ignored++;
      return entry;
    }

    const earlier = earlierReport(identity, entry);
    const isKnown = !PAGE_BUILD && given.known;
    const earlierRank = isKnown ? ERROR_RANK : (earlier?.rank ?? -1);
    const count = earlierRank < 0 ? 1 : 0;
    const mark = () =>
      span && attempt(() => markSpan(span, settings.redactor.text(view.type), fingerprint, severity));
    if (earlier?.fingerprint === fingerprint && earlier.rank >= entry.rank) {
      mark();
      return earlier;
    }
    stats.captured += count;
    if (isObject(view.value)) {
      if (!PAGE_BUILD) succeed(ledger.get(view.value), entry);
      ledger.set(view.value, entry);
    }
    if (isKnown && severity !== 'fatal') return entry;

    // A count must not mix severities, and the first unhandled occurrence is news of its own.
    const group = sampler.groupOf(
      !PAGE_BUILD && severity === 'error' && handled ? fingerprint : fingerprint + severity + handled,
      entry.time,
    );
    const isDue = severity === 'fatal' || group.tokens >= 1;
    if (!isDue && (group.waiting || count === 0)) {
      if (group.waiting) (group.waiting.attributes['errtree.count'] as number) += count;
      stats.sampledOut += count;
      mark();
      return entry;
    }

    const tree = buildTree(view, settings.limits);
    if (!PAGE_BUILD) given.scrub?.(tree);
    const facts = { id: entry.id, fingerprint, severity, handled, count };
    const content = compose(tree, gather(given.attributes, entry.scope), facts, view.thrown);
    if (!content) {
      stats.ignored += count;
      // It was not reported after all, so whatever wraps it still has to count.
      if (count > 0 && isObject(view.value)) ledger.set(view.value, undefined);
      return entry;
    }
    // The relay groups a page's errors anew, unless their author has chosen.
    if (PAGE_BUILD && fingerprint !== identity.hash) content.attributes['errtree.custom_fingerprint'] = true;
    entry.traceId ??= randomHex(4);
    const event: ExceptionEvent = {
      id: entry.id,
      fingerprint,
      severity,
      time: entry.time,
      traceId: entry.traceId,
      spanId: randomHex(2),
      parentSpanId: activeTraceId && context?.spanId,
      tree: content.tree,
      attributes: content.attributes,
      first: !PAGE_BUILD && !group.seen,
      echo: !PAGE_BUILD && earlierRank >= ERROR_RANK,
    };
    if (!PAGE_BUILD) group.seen = true;
    mark();
    if (isDue) {
      group.tokens = Math.max(0, group.tokens - 1);
      platform.emit(event, span);
    } else sampler.hold(group, event);
    return entry;
  }

  let depth = 0;
  return {
    drain: sampler.drain,
    report(value, given) {
      const counted = stats.captured;
      try {
        if (++depth > MAX_DEPTH) throw new Error(PAGE_BUILD ? '' : 'nested too deeply');
        return process(value, given ?? {});
      } catch (error) {
        if (stats.captured === counted) stats.captured++;
        stats.dropped++;
        // Near the end of the stack even a call can overflow.
        try {
          if (!PAGE_BUILD) stats.lastError = `capture failed: ${reasonOf(error, settings)}`;
        } catch {}
        return { id: NO_ID };
      } finally {
        depth--;
      }
    },
  };
}
