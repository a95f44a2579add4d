// What the outbox, in the app's thread, and the courier, in its own, say to each other.
import type { Batch, Destination, Signal } from '../delivery/types.js';

export interface CourierData {
  destinations: Record<Signal, Destination>;
  stateDir: string;
  /** One cell: the bytes handed over and not yet delivered, spooled or dropped. */
  transit: Int32Array;
}

export interface Order {
  /** Rises with each order. */
  serial: number;
  batches: Batch[];
  /** Someone waits for all to be delivered, this long at most. `leaving` means that the process is about to end. */
  wait?: { ms: number; leaving: boolean };
}

export type Reply =
  | { kind: 'sent'; events: number }
  | { kind: 'trouble'; message: string; topic: string; dropped: number }
  /** Everything up to this order has been dealt with. */
  | { kind: 'idle'; serial: number }
  /** The wait of this order is over, and not everything was delivered. */
  | { kind: 'gave-up'; serial: number };
