import { byteLength, type ExceptionEvent, type Stats } from '@errtree/core/platform';
import type { Options } from './options.js';
import { encodeRequest, encodeSpan } from './otlp.js';

const LINGER_MS = 500;
const MAX_RETRY_MS = 60_000;
const TIMEOUT_MS = 20_000;
/** A browser lets 64 kB of requests outlive their page. This leaves room for the envelopes. */
const KEEPALIVE_BYTES = 60_000;
const MAX_QUEUED_BYTES = 4e6;

type Queued = [json: string, bytes: number, count: number];

const sum = (items: Queued[], field: 1 | 2) => items.reduce((total, item) => total + item[field], 0);

/** Sends events in batches, from a bounded queue, until they are taken. */
export function createOutbox(currentOptions: () => Options, stats: Stats, warn: (message: string) => void) {
  const queue: Queued[] = [];
  const onIdle: (() => void)[] = [];
  let inFlightBytes = 0;
  let retryMs = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function schedule(delayMs: number): void {
    timer ??= setTimeout(() => {
      timer = undefined;
      if (!inFlightBytes && queue[0]) send();
    }, delayMs);
  }

  async function send(): Promise<void> {
    const options = currentOptions();
    const url = options.endpoint.replace(/\/?(v1\/traces)?$/, '/v1/traces');
    const batch = queue.splice(0, 1);
    while (queue[0] && (inFlightBytes % KEEPALIVE_BYTES) + sum(batch, 1) + queue[0][1] < KEEPALIVE_BYTES)
      batch.push(queue.shift() as Queued);
    const bytes = sum(batch, 1);
    inFlightBytes += bytes;
    let response: Response | undefined;
    try {
      response = await fetch(url, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...options.headers },
        body: encodeRequest(
          options,
          batch.map(([json]) => json),
        ),
        keepalive: inFlightBytes < KEEPALIVE_BYTES,
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      if (/429|50[234]/.test(`${response.status}`)) throw response;
      if (response.ok) stats.sent += batch.length;
      else {
        stats.dropped += sum(batch, 2);
        warn(`cannot deliver to ${url} (${response.status})`);
      }
      retryMs = 0;
    } catch {
      queue.unshift(...batch);
      retryMs = Math.max(
        Math.min(retryMs * 2 || 1000, MAX_RETRY_MS),
        Number(response?.headers.get('retry-after')) * 1000 || 0,
      );
      warn(`cannot deliver to ${url} (${response?.status ?? 'network or CORS'})`);
    }
    inFlightBytes -= bytes;
    if (queue[0]) schedule(retryMs);
    else if (!inFlightBytes) for (const resolve of onIdle.splice(0)) resolve();
  }

  /** Sends all at once, as the page may be about to go. */
  function hurry(): void {
    clearTimeout(timer);
    timer = undefined;
    // A request that cannot even start puts its batch straight back.
    for (let turns = queue.length; queue[0] && turns--; ) send();
  }

  return {
    hurry,
    add(event: ExceptionEvent): void {
      const json = encodeSpan(event);
      const count = event.attributes['errtree.count'] as number;
      if (sum(queue, 1) + inFlightBytes > MAX_QUEUED_BYTES) stats.dropped += count;
      else queue.push([json, byteLength(json), count]);
      // A hidden page may be closed without another event, and a worker at any time.
      if (globalThis.document?.hidden !== false && !retryMs) hurry();
      else schedule(LINGER_MS);
    },
    /** Resolves to whether all was dealt with in time. */
    flush: (timeoutMs: number) =>
      new Promise<boolean>((resolve) => {
        hurry();
        if (!inFlightBytes && !queue[0]) resolve(true);
        else onIdle.push(() => resolve(true));
        setTimeout(resolve, timeoutMs, false);
      }),
  };
}
