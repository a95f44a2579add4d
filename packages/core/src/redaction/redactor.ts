import { MAX_FIELD_BYTES } from '../tree/props.js';
import { perStack } from '../tree/serialise.js';
import { cut, cutBeforeRedaction } from '../tree/text.js';
import type { ErrorNode, Json } from '../tree/types.js';
import { ASSIGNS, hide, MAY_HOLD_SECRET, REDACTED, SECRET_KEY, SHAPES, type Shape, VALUE } from './rules.js';

/** Rules to add to the built-in ones. */
export interface RedactOptions {
  /** Fields whose values are secret. A string matches whatever its case, dashes and underscores. */
  keys?: readonly (string | RegExp)[];
  /** Text that is secret wherever it stands. */
  patterns?: readonly RegExp[];
}

export interface Redactor {
  text(text: string): string;
  fields(fields: Record<string, Json>): Record<string, Json>;
  /** A redacted copy, with each message cut to `messageBytes`. Its frames are shared, and must not be changed. */
  tree(tree: ErrorNode, messageBytes: number): ErrorNode;
}

const plain = (key: string) => `.${key.replace(/[-_]/g, '').toLowerCase()}`;

/** Hides the values of `name: value` and its kin inside a string, for names that only a function can tell. */
function hideNamed(text: string, isSecret: (name: string) => boolean): string {
  const value = new RegExp(VALUE, 'iy');
  let result = '';
  let done = 0;
  for (const { 0: start, 1: name = '', index } of text.matchAll(
    new RegExp(`\\b([\\w.-]{1,64})${ASSIGNS}`, 'g'),
  )) {
    value.lastIndex = index + start.length;
    const found = index >= done && isSecret(name) && value.exec(text);
    if (!found) continue;
    result += text.slice(done, found.index) + hide(found[0]);
    done = value.lastIndex;
  }
  return result + text.slice(done);
}

/** `false` turns every rule off; what is left still copies and cuts. */
export function createRedactor(options: RedactOptions | false = {}): Redactor {
  const { keys = [], patterns = [] } = options || {};
  const isUsersKey = (name: string) =>
    keys.some((key) => (typeof key === 'string' ? plain(name).endsWith(plain(key)) : name.search(key) >= 0));
  const isSecret = (name: string) => (options && SECRET_KEY.test(name)) || isUsersKey(name);
  const usersShapes = patterns.map(
    ({ source, flags }): Shape => [
      new RegExp(source, `${flags.replace(/[gy]/g, '')}g`),
      (match) => match && REDACTED,
    ],
  );

  const text = (source: string) => {
    let result = !PAGE_BUILD && keys.length > 0 ? hideNamed(source, isUsersKey) : source;
    for (const [pattern, replace] of usersShapes) result = result.replace(pattern, replace);
    if (!options || (!PAGE_BUILD && !MAY_HOLD_SECRET.test(result))) return result;
    for (const [pattern, replace] of SHAPES) result = result.replace(pattern, replace);
    return result;
  };
  // `beforeSend` may have put in text of any length.
  const bounded = (source: string, maxBytes: number) =>
    cut(text(cutBeforeRedaction(source, maxBytes)), maxBytes);

  const json = (value: Json): Json => {
    if (typeof value === 'string') return bounded(value, MAX_FIELD_BYTES);
    if (typeof value !== 'object' || value === null) return value;
    if (!Array.isArray(value)) return fields(value);
    if (PAGE_BUILD) return value.map(json);
    // Raw headers, map entries and command lines are lists in which a value follows its name.
    return value.map((item, at) => {
      const name = value[at - 1];
      const follows = typeof name === 'string' && (at % 2 === 1 || name[0] === '-') && /^[\w.-]+$/.test(name);
      return follows && isSecret(name) ? REDACTED : json(item);
    });
  };

  const fields = (source: Record<string, Json>) => {
    // As validators and HAR files write a field: { path: 'password', value: … }.
    const label = !PAGE_BUILD && (source.name ?? source.key ?? source.path ?? source.field);
    return Object.fromEntries(
      Object.entries(source).map(([key, value]) => [
        bounded(key, 128),
        isSecret(key) || (!PAGE_BUILD && key === 'value' && typeof label === 'string' && isSecret(label))
          ? REDACTED
          : json(value),
      ]),
    );
  };

  const frames = perStack((source) =>
    source.map((frame) => (frame.file ? { ...frame, file: text(frame.file) } : frame)),
  );

  const tree = (source: ErrorNode, messageBytes: number): ErrorNode => {
    const below = (child: ErrorNode) => tree(child, messageBytes);
    const { code, props, cause } = source;
    return {
      type: bounded(source.type, 384),
      message: bounded(source.message, messageBytes),
      code: code && bounded(`${code}`, 384),
      props: props && fields(props),
      frames: source.frames && frames(source.frames),
      omittedFrames: source.omittedFrames,
      cause: cause && below(cause),
      suppressed: source.suppressed?.map(below),
      errors: source.errors?.map(below),
      omitted: source.omitted,
      circular: source.circular,
    };
  };

  return { text, fields, tree };
}
