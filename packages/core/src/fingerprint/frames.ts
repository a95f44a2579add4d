import type { Frame } from '../stack/parse.js';
import { isPageUrl, packageOf, stableFileName } from './files.js';

/** V8's default `stackTraceLimit`. Looking further would make a fingerprint depend on that setting. */
const WINDOW = 10;
const TOP_FRAMES = 3;

const RUNTIME_FILE = /^(node:|internal\/|bun:|ext:|<anonymous>|native$|\[native|wasm:|self-hosted$)/;
/** Names that an engine or a transpiler made up. Such a frame says no more than its file. */
const MADE_UP_NAME =
  /^(<anonymous>|eval|(global|module|eval) code|_on(Timeout|Immediate)|__(awaiter|generator|async|require\d*|init|webpack_\w+)|_?async(To)?Generator\w*|_?regenerator\w*|_callee\d*\$?|_next|_throw|fulfilled|rejected|step|tryCatch|Generator\..*)$|\.<anonymous>$/;
/** Receivers that tell how a function was called, not whose it is. */
const PLAIN_RECEIVER =
  /^(Object|Function|Module|module\.exports|exports|Timeout|Immediate|Proxy|process|null)\.|^_(?=[A-Z].*\.)/;

/** What the frames of a stack give to a fingerprint. */
export interface Place {
  /** The top application frames, or else the top frame's package. */
  frames: string[];
  /** The functions that call each other in a recursion, if there is one. */
  cycle: string[] | undefined;
  /** The exact spot of the throw. It is never hashed, and only tells throw sites apart within one process. */
  position: string | undefined;
}

/** Whether a frame is the application's own, and not the runtime's or a dependency's. */
export function isAppFrame({ function: name, file, line }: Frame): boolean {
  if (!file || line === undefined || name?.includes('errtreeGuard')) return false;
  return !RUNTIME_FILE.test(file) && !file.includes('node_modules');
}

/** The name that every engine agrees on, or '' for an anonymous function. */
function functionName({ function: raw, file = '' }: Frame): string {
  if (!raw) return '';
  let name = raw.replace(/^(async[ *]|new )+| \[as .*|\$\d+$/g, '');
  // Firefox writes `outer/inner` and `outer/<`; only V8 writes a receiver.
  if (isPageUrl(file)) name = name.endsWith('<') ? '' : name.replace(/^.*[./*]|^[gs]et /, '');
  else if (name === 'Object.next') name = '';
  else name = name.replace(PLAIN_RECEIVER, '');
  return MADE_UP_NAME.test(name) ? '' : name;
}

/** `classes` are the error's own: outside V8, and in old-style subclasses, their constructors top the stack. */
export function placeOf(stack: Frame[], classes: string[]): Place {
  let first = 0;
  for (let name = stack[0]?.function; name && classes.includes(name.replace('new ', '')); ) {
    name = stack[++first]?.function;
  }
  const window = stack.slice(first, first + WINDOW);
  const own = window.filter(isAppFrame);
  const top = own[0];
  if (!top) {
    const library = window.map(({ file = '' }) => packageOf(file)).find(Boolean);
    return { frames: library ? [`package ${library}`] : [], cycle: undefined, position: undefined };
  }

  const calls: { name: string; file: string }[] = [];
  let cycleStart = -1;
  for (const frame of own) {
    const name = functionName(frame);
    const file = frame.file as string;
    const last = calls[calls.length - 1];
    // Beside a frame of the same file, an anonymous one adds nothing, and callbacks and transpilers make many.
    if (last?.file === file && !name) continue;
    if (last?.file === file && !last.name) calls.pop();
    cycleStart = name ? calls.findIndex((call) => call.name === name && call.file === file) : -1;
    // Whatever called a recursion is visible only while the recursion is shallow, so it cannot count.
    if (cycleStart >= 0) break;
    calls.push({ name, file });
  }

  const label = ({ name, file }: (typeof calls)[number]) =>
    `${name || '<anonymous>'} ${stableFileName(file)}`;
  const cycle = cycleStart < 0 ? undefined : calls.splice(cycleStart).map(label).sort().slice(0, TOP_FRAMES);
  const frames = calls
    .slice(0, TOP_FRAMES)
    .map(label)
    .concat(cycle ?? [])
    .slice(0, TOP_FRAMES);
  return { frames, cycle, position: `${top.line}:${top.column}` };
}
