import { now, within } from '../timers.js';
import type { Order, Progress } from './link.js';
import { startThread, type Thread, type ThreadOptions } from './thread.js';

/** A thread that keeps dying is not worth the app's time; what is on disk still serves the next start. */
const MAX_DEATHS = 3;

/** Hands work to a thread, which starts with the first order, and waits for it: by promise, or by blocking. */
export class Delegate<Data, Work, Reply extends { kind: string }> {
  readonly #options: ThreadOptions<Data, Reply>;
  readonly #waiting = new Map<number, (done: boolean) => void>();
  #thread: Thread<Order<Work>> | undefined;
  #serial = 0;
  #idleAt = 0;
  #deaths = 0;

  constructor(options: ThreadOptions<Data, Reply>) {
    this.#options = options;
  }

  get isIdle(): boolean {
    this.poll();
    return this.#idleAt === this.#serial;
  }

  /** False if there is no thread to take it. */
  post(work: Work, wait?: Order<Work>['wait']): boolean {
    const serial = ++this.#serial;
    const thread = this.#start();
    if (thread) thread.post({ serial, work, wait });
    else this.#answer(false);
    return thread !== undefined;
  }

  /** Posts last work, and resolves to whether all was done by the deadline. */
  async flush(work: Work, deadline: number, leaving: boolean): Promise<boolean> {
    const serial = this.#serial + 1;
    const answer = new Promise<boolean>((resolve) => this.#waiting.set(serial, resolve));
    this.post(work, { ms: deadline - now(), leaving });
    const done = await within(deadline, answer);
    this.#waiting.delete(serial);
    return done;
  }

  /** Posts the last work of a process. The function that it returns blocks until that is over. */
  leave(work: Work, deadline: number): () => void {
    const serial = this.#serial + 1;
    this.#waiting.set(serial, () => {});
    this.post(work, { ms: deadline - now(), leaving: true });
    return () => this.#thread?.block(() => !this.#waiting.has(serial), deadline);
  }

  /** Handles the replies that have come. */
  poll(): void {
    this.#thread?.poll();
  }

  stop(): void {
    this.#thread?.stop();
    this.#thread = undefined;
    this.#deaths = MAX_DEATHS;
  }

  #start(): Thread<Order<Work>> | undefined {
    if (this.#thread || this.#deaths >= MAX_DEATHS) return this.#thread;
    const onDeath = (reason: unknown) => {
      this.#thread = undefined;
      this.#deaths++;
      this.#options.onDeath(reason);
      this.#answer(false);
    };
    const onReply = (reply: Reply | Progress) => {
      const { kind, serial } = reply as Progress;
      if (kind === 'idle') {
        this.#idleAt = serial;
        this.#answer(true, (waiting) => waiting <= serial);
      } else if (kind === 'gave-up') this.#answer(false, (waiting) => waiting === serial);
      else this.#options.onReply(reply as Reply);
    };
    try {
      this.#thread = startThread({ ...this.#options, onDeath, onReply });
    } catch (error) {
      onDeath(error);
    }
    return this.#thread;
  }

  #answer(done: boolean, isMeant = (_serial: number) => true): void {
    for (const [serial, onAnswer] of this.#waiting) {
      if (!isMeant(serial)) continue;
      this.#waiting.delete(serial);
      onAnswer(done);
    }
  }
}
