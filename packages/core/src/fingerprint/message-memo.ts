// In a storm only the ids in a message change. One pass hashes its shape, and the full masking is looked up by that.
import { boundedMap, detached } from '../bounded-map.js';
import { mask } from './mask.js';

const SLOTS = 1024;
const ZERO = 48;

interface Shape {
  high: number;
  low: number;
  /** Undefined if messages of this shape are masked differently, depending on their digits. */
  masked: string | undefined;
}

const shapes: (Shape | undefined)[] = [];
const byText = /* @__PURE__ */ boundedMap<string>(128);

/** A word such as `S3_BUCKET` is a name, digits and all, so its message cannot go by shape. */
const NUMBERED_CONSTANT = /\d[A-Z]*_[A-Z]|_[A-Z]+\d/;

/** What `mask` gives. By hand, because a regular expression and a map cost about half a microsecond. */
export function rememberedMask(message: string): string {
  let high = 0;
  let low = 0;
  // The hash before the current word. A word that holds a digit counts as "0".
  let highBefore = 0;
  let lowBefore = 0;
  let isNumbered = false;
  let mayHoldConstant = false;
  for (let at = 0; at < message.length; at++) {
    let char = message.charCodeAt(at);
    const isDigit = char >= ZERO && char <= 57;
    const isInWord = isDigit || ((char | 32) >= 97 && (char | 32) <= 122) || char === 95;
    if (char === 95 && (message.charCodeAt(at + 1) & 96) === 64) mayHoldConstant = true;
    if (isNumbered && isInWord) continue;
    isNumbered = isDigit;
    if (isDigit) {
      high = highBefore;
      low = lowBefore;
      char = ZERO;
    }
    high = Math.imul(high ^ char ^ (high >>> 15), 0x9e3779b1) + 1;
    low = Math.imul(low ^ char ^ (low >>> 13), 0x85ebca77) + 1;
    if (!isInWord) {
      highBefore = high;
      lowBefore = low;
    }
  }

  if (mayHoldConstant && NUMBERED_CONSTANT.test(message))
    return byText.get(message) ?? byText.set(message, detached(mask(message)));

  const slot = (high >>> 16) % SLOTS;
  const shape = shapes[slot];
  const known = shape?.high === high && shape.low === low ? (shape.masked ?? byText.get(message)) : undefined;
  if (known !== undefined) return known;

  let byDigits = false;
  const masked = detached(
    mask(message, () => {
      byDigits = true;
    }),
  );
  shapes[slot] = { high, low, masked: byDigits ? undefined : masked };
  return byDigits ? byText.set(message, masked) : masked;
}
