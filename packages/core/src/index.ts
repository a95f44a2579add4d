export { errorTree, explainFingerprint, fingerprint } from './client/settings.js';
export type { FingerprintExplanation, FingerprintParts } from './fingerprint/explain.js';
export { type Frame, parseStack } from './stack/parse.js';
export { addSuppressed, annotate } from './tree/attachments.js';
export { findInTree, type Matcher } from './tree/find.js';
export { formatTree } from './tree/format.js';
export type { Attributes, ErrorNode, Json } from './tree/types.js';
