export type {
  Attributes,
  ErrorNode,
  FingerprintExplanation,
  FingerprintParts,
  Frame,
  Json,
  Matcher,
} from '@errtree/core';
export {
  addSuppressed,
  annotate,
  errorTree,
  explainFingerprint,
  findInTree,
  fingerprint,
  formatTree,
  parseStack,
} from '@errtree/core';
export type { CaptureOptions, EventDraft, GroupingRule, Severity, Stats } from '@errtree/core/platform';
export { capture, flush, guard, init, shutdown, stats } from './api.js';
export type { Options } from './options.js';
