import { boundedMap, detached } from '../bounded-map.js';
import { type Frame, frameText, parseFrames } from './parse.js';

/** A parsed stack. Repeats of an error share one, so nobody may change its frames. */
export interface Stack {
  text: string;
  frames: Frame[];
  /** How many frames there were, kept or not. */
  total: number;
}

export const MAX_FRAMES = 500;
const MAX_CACHED_TEXT = 8192;
/** Of a stack whose message cannot be found, only this much of the end is read. */
const MAX_SEARCHED_TEXT = 1 << 20;

const stacks = /* @__PURE__ */ boundedMap<Stack>(256);
/** The last few stacks of each length. Comparing texts is far quicker than hashing one for the map. */
const recent: Stack[][] = [];

/** What follows the header. Knowing the message makes this exact and needs no search. */
function withoutHeader(stack: string, message: string): string {
  const start = message ? stack.indexOf(': ') + 2 : stack.indexOf('\n');
  const end = start + message.length;
  if (start > 1 && stack.slice(start, end) === message) {
    if (end === stack.length) return '';
    if (stack.startsWith('\n    at ', end)) return stack.slice(end + 1);
  }
  return frameText(stack.slice(-MAX_SEARCHED_TEXT));
}

export function stackOf(error: { stack: string; message: string }): Stack {
  const found = withoutHeader(error.stack, error.message);
  const slot = found.length & 63;
  const alike = recent[slot] ?? [];
  for (const stack of alike) if (stack.text === found) return stack;

  const cacheable = found.length <= MAX_CACHED_TEXT;
  let stack = cacheable ? stacks.get(found) : undefined;
  if (!stack) {
    const text = cacheable ? detached(found) : found;
    const frames = parseFrames(text);
    stack = { text, frames: frames.slice(0, MAX_FRAMES), total: frames.length };
    if (cacheable) stacks.set(text, stack);
  }
  if (cacheable) recent[slot] = [stack, ...alike.slice(0, 3)];
  return stack;
}
