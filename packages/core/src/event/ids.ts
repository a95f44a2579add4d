import { hexOf } from '../fingerprint/hash.js';

const pool = /* @__PURE__ */ new Uint8Array(1024);
let used = 1024;

/** Not `Math.random`: an app may have seeded or replaced it, and drawing from it would shift the app's numbers. */
export function randomHex(bytes: number): string {
  if (used + bytes > pool.length) {
    crypto.getRandomValues(pool);
    used = 0;
  }
  let hex = '';
  for (const end = used + bytes; used < end; used++) hex += hexOf(pool[used] as number);
  return hex;
}

let prefix = '';
let serial = 0;

/** `<fingerprint>-<unique suffix>`. It is made for every occurrence, so most of the suffix is drawn only rarely. */
export function incidentId(fingerprint: string): string {
  if (serial === 0) prefix = `-${randomHex(7)}`;
  serial = (serial + 1) & 255;
  return fingerprint + prefix + hexOf(serial);
}
