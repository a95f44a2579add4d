import { isObject, keysOf, read } from './read.js';
import type { Attributes } from './types.js';

export interface Attachment {
  suppressed: unknown[];
  /** Suppressed errors that came after the list was full. */
  overflow: number;
  annotations: Map<string, unknown>;
}

/** An error that is reused forever must not collect forever. */
const MAX_ATTACHED = 256;

// On the global object, so that a library with its own copy of errtree attaches where the app's copy looks.
const TABLE = Symbol.for('errtree.attachments.v1');
const shared = globalThis as { [TABLE]?: WeakMap<object, Attachment> };

export function attachmentOf(error: unknown): Attachment | undefined {
  return shared[TABLE]?.get(error as object);
}

function attach(error: unknown): Attachment | undefined {
  if (!isObject(error)) return undefined;
  if (!shared[TABLE]) Reflect.defineProperty(shared, TABLE, { value: new WeakMap() });
  const attachment = attachmentOf(error) ?? { suppressed: [], overflow: 0, annotations: new Map() };
  shared[TABLE]?.set(error, attachment);
  return attachment;
}

/**
 * Records that `other` was thrown while `primary` was being handled, without touching either. Returns `primary`.
 *
 * @example
 * await tx.rollback().catch((failure) => addSuppressed(error, failure));
 */
export function addSuppressed<Primary>(primary: Primary, other: unknown): Primary {
  const attachment = primary === other ? undefined : attach(primary);
  if (attachment && !attachment.suppressed.includes(other)) {
    if (attachment.suppressed.length < MAX_ATTACHED) attachment.suppressed.push(other);
    else attachment.overflow++;
  }
  return primary;
}

/**
 * Adds fields to an error's node, without touching the error. Returns the error.
 *
 * @example
 * throw annotate(error, { orderId });
 */
export function annotate<Thrown>(error: Thrown, attributes: Attributes): Thrown {
  const annotations = attach(error)?.annotations;
  for (const key of keysOf(attributes)) {
    if (annotations && (annotations.size < MAX_ATTACHED || annotations.has(key))) {
      annotations.set(key, read(attributes, key));
    }
  }
  return error;
}
