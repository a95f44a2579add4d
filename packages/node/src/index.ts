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
export type { AlertOptions } from './alerts/options.js';
export type { Alert, AlertStore, Claim, ClaimResult, Digest } from './alerts/types.js';
export { capture, flush, guard, init, shutdown, stats, withContext } from './api.js';
export type { Options } from './config/options.js';
export { withFlush } from './integrations/serverless.js';
