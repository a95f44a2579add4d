// Running out of file descriptors is a common way for a service to die, and writing its report takes one.
import { closeSync, openSync } from 'node:fs';
import { devNull } from 'node:os';
import { attempt } from '@errtree/core/platform';

let spare: number | undefined;

const isShortage = (error: unknown) => /^E[MN]FILE$/.test(`${(error as NodeJS.ErrnoException).code}`);

/** Throws unless so many descriptors are free. */
export function requireDescriptors(count: number): void {
  const opened: number[] = [];
  try {
    while (opened.length < count) opened.push(openSync(devNull, 'r'));
  } catch (error) {
    if (isShortage(error)) throw error;
  } finally {
    for (const descriptor of opened) closeSync(descriptor);
  }
}

export function holdSpareDescriptor(): void {
  spare ??= attempt(() => openSync(devNull, 'r'));
}

/** Runs `action`, and if it finds no descriptor, once more with the spare one set free. */
export function withDescriptor(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (spare === undefined || !isShortage(error)) throw error;
    closeSync(spare);
    spare = undefined;
    try {
      action();
    } finally {
      holdSpareDescriptor();
    }
  }
}
