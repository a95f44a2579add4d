// The courier's thread. Encoding, sockets and retries happen here, out of the app's way and its instrumentation.
import { type Batch, SIGNALS } from '../delivery/types.js';
import { BLOCK_BYTES, createSpool } from '../spool/spool.js';
import type { ThreadMain } from '../thread/link.js';
import { later, now } from '../timers.js';
import { Lane } from './lane.js';
import type { CourierData, Order, Reply } from './protocol.js';
import { createSender } from './sender.js';

const RESCAN_MS = 10_000;
/** How far the spool may outgrow its limit between two trims, for each process. */
const TRIM_EVERY_BYTES = 2 * 1024 * 1024;

const main: ThreadMain<CourierData, Order, Reply> = ({ data, reply }) => {
  const spool = createSpool(data.stateDir, (message, topic) =>
    reply({ kind: 'trouble', message, topic, dropped: 0 }),
  );
  let serial = 0;
  let idleAt = 0;
  let untrimmed = 0;
  let leavers: { serial: number; deadline: number }[] = [];

  function trim(): void {
    untrimmed = 0;
    const dropped = spool.trim();
    if (dropped > 0)
      reply({
        kind: 'trouble',
        topic: 'evicted',
        message: 'dropped undelivered errors that were too old or too many for the spool',
        dropped,
      });
  }

  function onGone({ bytes }: Batch, spooled: boolean): void {
    Atomics.sub(data.transit, 0, bytes);
    if (spooled) untrimmed += bytes + BLOCK_BYTES;
    if (untrimmed > TRIM_EVERY_BYTES) trim();
  }

  function onChange(): void {
    if (lanes.every((lane) => lane.isIdle)) {
      if (idleAt < serial) reply({ kind: 'idle', serial });
      idleAt = serial;
      leavers = [];
    }
    leavers = leavers.filter((leaver) => {
      const isOver = lanes.every((lane) => lane.isHopeless(leaver.deadline));
      if (isOver) reply({ kind: 'gave-up', serial: leaver.serial });
      return !isOver && now() < leaver.deadline;
    });
  }

  const lanes = SIGNALS.map((signal) => {
    const destination = data.destinations[signal];
    // Without user and query, which may be credentials.
    const { origin, pathname } = new URL(destination.url);
    return new Lane({
      signal,
      label: origin + pathname,
      send: createSender(signal, destination),
      spool,
      reply,
      onGone,
      onChange,
    });
  });

  function rescan(): void {
    trim();
    for (const lane of lanes) lane.rescan();
    later(() => {
      rescan();
      for (const lane of lanes) lane.pump();
    }, RESCAN_MS);
  }
  rescan();

  return ({ serial: next, batches, wait }) => {
    serial = next;
    for (const batch of batches) lanes[SIGNALS.indexOf(batch.signal)]?.add(batch);
    if (wait) {
      const deadline = now() + wait.ms;
      for (const lane of lanes) lane.hurry(deadline, wait.leaving);
    }
    for (const lane of lanes) lane.pump();
    if (wait?.leaving) leavers.push({ serial, deadline: now() + wait.ms });
    onChange();
  };
};

export default main;
