import { boundedMap, detached } from '../bounded-map.js';
import { type Stack, stackOf } from '../stack/cache.js';
import { classNames } from '../tree/read.js';
import type { View } from '../tree/view.js';
import { type Place, placeOf } from './frames.js';
import { hash } from './hash.js';
import { maskMessage } from './mask.js';

/** Part of every hash. Any change to what is hashed makes every user's errors new again, so it needs a new version. */
export const ALGORITHM_VERSION = 1;

/** Messages that one throw site may have before the rest fold into one group. */
const VARIANTS = 8;
/** Without an application frame, unrelated throws share one site. */
const VARIANTS_WITHOUT_FRAMES = 32;

/** What one node gives to a fingerprint, apart from its links. */
export interface Signature {
  site: Site;
  frames: string[];
  /** Masked; undefined where it was folded. */
  message: string | undefined;
  hash: string;
}

interface Site {
  type: string;
  code: string | undefined;
  status: number | undefined;
  place: Place;
  variants: Map<string | undefined, Signature>;
}

const sites = /* @__PURE__ */ boundedMap<Site>(1024);
const lastSite = new WeakMap<Stack, Site>();

function siteOf(view: View): Site {
  const { type, code, status } = view;
  const stack = stackOf(view);
  const last = lastSite.get(stack);
  if (last && last.type === type && last.code === code && last.status === status) return last;

  const place = last?.place ?? placeOf(stack.frames, [type, ...classNames(view.value)]);
  const key = `${type}\n${code}\n${status}\n${place.position}\n${place.frames}\n${place.cycle}`;
  let site = sites.get(key);
  if (!site) {
    // A site outlives its stack, whose text the labels would otherwise keep alive.
    const kept = { ...place, frames: place.frames.map(detached), cycle: place.cycle?.map(detached) };
    site = sites.set(key, {
      type: detached(type),
      code: code && detached(code),
      status,
      place: kept,
      variants: new Map(),
    });
  }
  lastSite.set(stack, site);
  return site;
}

export function signatureOf(view: View): Signature {
  const site = siteOf(view);
  const { variants, place } = site;
  let message: string | undefined = maskMessage(view.message);
  let signature = variants.get(message);
  if (signature) return signature;

  if (variants.size >= (place.position ? VARIANTS : VARIANTS_WITHOUT_FRAMES)) message = undefined;
  signature = variants.get(message);
  if (!signature) {
    // A stack overflows at any depth and in any callee, and Firefox has a type of its own for it.
    const overflowed = message === 'stack overflow';
    const frames = (overflowed && place.cycle) || place.frames;
    const type = overflowed ? 'RangeError' : site.type;
    const parts = [ALGORITHM_VERSION, type, site.code, site.status, frames.join('\n'), message ?? '\n'];
    signature = { site, frames, message, hash: hash(parts.join('\0')) };
    variants.set(message, signature);
  }
  return signature;
}
