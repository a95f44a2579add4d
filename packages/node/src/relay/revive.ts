import { addSuppressed, type ErrorNode, type Frame } from '@errtree/core';
import { formatFrame } from '@errtree/core/platform';
import { looksMinified } from './unminify.js';

/** Mapped frames are still a page's, and must be grouped by the rules on which all browsers agree. */
function asPageFrame(frame: Frame): string {
  const file = frame.file && !/^(https?|blob):/.test(frame.file) ? `https://page/${frame.file}` : frame.file;
  return `\n    at ${formatFrame({ ...frame, file }).replaceAll('\n', ' ')}`;
}

/** An error that core can fingerprint and match, made from a tree, less the names that change with every build. */
export function revive(node: ErrorNode): object {
  const { type, code, props, frames = [], cause, errors, suppressed = [] } = node;
  const message = node.message.replace(/^[\w$]{1,3}(?= is not )/, 'it');
  const first = frames.findIndex(({ function: name = '' }) => name !== type && !/^[A-Z]\w*Error$/.test(name));
  const error = {
    ...props,
    name: looksMinified(type) ? 'Error' : type,
    message,
    code,
    stack: `Error: ${message}${frames.slice(Math.max(0, first)).map(asPageFrame).join('')}`,
    cause: cause && !cause.circular ? revive(cause) : undefined,
    errors: errors?.map(revive),
  };
  for (const other of suppressed) addSuppressed(error, revive(other));
  return error;
}
