import type { Stats } from '@errtree/core/platform';
import type { Config } from '../config/config.js';
import source from '../courier/main.ts?thread';
import type { CourierData, Order, Reply } from '../courier/protocol.js';
import { statusOf } from '../spool/ownership.js';
import type { Spool } from '../spool/spool.js';
import { mayUseWorkers, startThread, type Thread } from '../thread/thread.js';
import { cancel, later, now, type Timer, within } from '../timers.js';
import type { Warn } from '../warn.js';
import {
  type Batch,
  bytesOf,
  type EventRecord,
  emptyBatch,
  MAX_BATCH_BYTES,
  occurrencesIn,
  type Signal,
} from './types.js';

/** How long a batch waits for more records. */
const LINGER_MS = 100;
/** What the courier may have in hand before new records are refused. */
const MAX_TRANSIT_BYTES = 32 * 1024 * 1024;
/** A thread that keeps dying is not worth the app's time; the spool still serves the next start. */
const MAX_DEATHS = 3;

/** The app's side of delivery: it gathers records into batches, and hands them to the courier. */
export class Outbox {
  readonly #config: Config;
  readonly #spool: Spool;
  readonly #stats: Stats;
  readonly #warn: Warn;
  /** One for each signal. A new array each time: a long-lived Map here got every sent record promoted by the collector. */
  #open: Batch[] = [];
  readonly #transit = new Int32Array(new SharedArrayBuffer(4));
  readonly #waiting = new Map<number, (delivered: boolean) => void>();
  #thread: Thread<Order> | undefined;
  #timer: Timer | undefined;
  #serial = 0;
  #idleAt = 0;
  #deaths = 0;

  constructor(config: Config, spool: Spool, stats: Stats, warn: Warn) {
    this.#config = config;
    this.#spool = spool;
    this.#stats = stats;
    this.#warn = warn;
    if (spool.list().some(({ owner }) => statusOf(owner) !== 'local')) this.#post();
  }

  /** Queues a record. A vital one is on disk when this returns. */
  add(signal: Signal, record: EventRecord, vital: boolean): void {
    const allowed =
      record.attributes['errtree.severity'] === 'fatal' ? 2 * MAX_TRANSIT_BYTES : MAX_TRANSIT_BYTES;
    if (Atomics.load(this.#transit, 0) > allowed) {
      this.#stats.dropped += occurrencesIn([record]);
      this.#warn('dropped errors, because they come faster than they can be delivered', 'full');
      return;
    }
    const batch = this.#open.find((open) => open.signal === signal) ?? emptyBatch(signal);
    if (batch.records.length === 0) this.#open.push(batch);
    batch.records.push(record);
    batch.bytes += bytesOf(record);
    batch.vital ||= vital;
    if (!vital || !this.#spool.save(batch, [record])) batch.unsaved.push(record);

    // Without a worker nothing can be sent at exit, so nothing may wait.
    if (batch.bytes >= MAX_BATCH_BYTES || !mayUseWorkers()) this.#post();
    else this.#timer ??= later(() => this.#post(), LINGER_MS);
  }

  /** Resolves to whether all was dealt with by the deadline. */
  async flush(deadline: number, leaving: boolean): Promise<boolean> {
    if (this.#isIdle()) return true;
    let serial = 0;
    const answer = new Promise<boolean>((resolve) => {
      serial = this.#ask(deadline, leaving, resolve);
    });
    const delivered = await within(deadline, answer);
    this.#waiting.delete(serial);
    return delivered;
  }

  /** Starts the last delivery of a process. The function that it returns blocks until that is over. */
  leave(deadline: number): () => void {
    let isOver = this.#isIdle();
    if (!isOver) {
      this.#ask(deadline, true, () => {
        isOver = true;
      });
    }
    return () => this.#thread?.block(() => isOver, deadline);
  }

  /** Brings `stats` up to date. */
  poll(): void {
    this.#thread?.poll();
  }

  stop(): void {
    this.#thread?.stop();
    this.#thread = undefined;
    this.#deaths = MAX_DEATHS;
  }

  #isIdle(): boolean {
    this.poll();
    return this.#open.length === 0 && this.#idleAt === this.#serial;
  }

  #ask(deadline: number, leaving: boolean, onAnswer: (delivered: boolean) => void): number {
    // The courier may not get to them in the time that is left.
    for (const batch of leaving ? this.#open : []) {
      if (this.#spool.save(batch, batch.unsaved)) batch.unsaved = [];
    }
    const serial = this.#serial + 1;
    this.#waiting.set(serial, onAnswer);
    this.#post({ ms: deadline - now(), leaving });
    return serial;
  }

  #post(wait?: Order['wait']): void {
    cancel(this.#timer);
    this.#timer = undefined;
    const batches = this.#open;
    this.#open = [];
    this.#serial++;
    const courier = this.#courier();
    if (courier) {
      for (const { bytes } of batches) Atomics.add(this.#transit, 0, bytes);
      courier.post({ serial: this.#serial, batches, wait });
      // In a long synchronous burst the replies would otherwise pile up.
      courier.poll();
    } else {
      for (const batch of batches) this.#stats.dropped += occurrencesIn(batch.unsaved);
      this.#answer(false);
    }
  }

  /** Started with the first batch, so that a process without errors never pays for it. */
  #courier(): Thread<Order> | undefined {
    if (this.#thread || this.#deaths >= MAX_DEATHS) return this.#thread;
    const { destinations, stateDir } = this.#config;
    const onDeath = (reason: unknown) => {
      this.#thread = undefined;
      this.#deaths++;
      Atomics.store(this.#transit, 0, 0);
      this.#warn(`the delivery thread failed: ${reason}`, 'thread');
      this.#answer(false);
    };
    try {
      const data = { destinations, stateDir, transit: this.#transit };
      this.#thread = startThread<CourierData, Order, Reply>({
        source,
        data,
        onDeath,
        onReply: (reply) => this.#handle(reply),
      });
    } catch (error) {
      onDeath(error);
    }
    return this.#thread;
  }

  #handle(reply: Reply): void {
    if (reply.kind === 'sent') this.#stats.sent += reply.events;
    else if (reply.kind === 'trouble') {
      this.#stats.dropped += reply.dropped;
      this.#warn(reply.message, reply.topic);
    } else if (reply.kind === 'idle') {
      this.#idleAt = reply.serial;
      this.#answer(true, (serial) => serial <= reply.serial);
    } else this.#answer(false, (serial) => serial === reply.serial);
  }

  #answer(delivered: boolean, isMeant = (_serial: number) => true): void {
    for (const [serial, onAnswer] of this.#waiting) {
      if (!isMeant(serial)) continue;
      this.#waiting.delete(serial);
      onAnswer(delivered);
    }
  }
}
