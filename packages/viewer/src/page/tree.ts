import type { ErrorNode, Frame } from '@errtree/core';
import { formatFrame, isAppFrame } from '@errtree/core/platform';
import { counted, definitions, h, titled } from './dom.js';

/** Application frames that a node shows before the rest is folded. */
const OPEN_FRAMES = 2;

function frameLine(frame: Frame): HTMLElement {
  const { function: name = '', file = '', line } = frame;
  const short = file.split(/[/\\]/).slice(-2).join('/');
  return titled(
    h(
      'div',
      'frame',
      name && h('span', 'function', name),
      h('span', 'place', line ? `${short}:${line}` : short),
    ),
    formatFrame(frame),
  );
}

const folded = (label: string, frames: Frame[]) =>
  h('details', 'fold', h('summary', '', label), ...frames.map(frameLine));

function renderFrames({ frames = [], omittedFrames }: ErrorNode): HTMLElement | undefined {
  const parts: HTMLElement[] = [];
  for (let at = 0, shown = 0; at < frames.length; ) {
    const rest = frames.slice(at);
    const nextOwn = rest.findIndex(isAppFrame);
    const run = nextOwn < 0 || shown >= OPEN_FRAMES ? rest : rest.slice(0, nextOwn);
    if (run.length > 0)
      parts.push(folded(counted(run.length, run.some(isAppFrame) ? 'more frame' : 'library frame'), run));
    else parts.push(frameLine(rest[0] as Frame));
    shown += Number(run.length === 0);
    at += run.length || 1;
  }
  if (omittedFrames) parts.push(h('div', 'place', `${counted(omittedFrames, 'frame')} omitted`));
  return parts.length > 0 ? h('div', 'frames', ...parts) : undefined;
}

function card(node: ErrorNode, isRootCause: boolean): HTMLElement {
  return h(
    'article',
    isRootCause ? 'node root-cause' : 'node',
    h(
      'div',
      'line',
      h('strong', '', node.type),
      node.code && h('span', 'badge', node.code),
      h('span', 'text', node.message),
      node.circular && h('span', 'badge', 'circular'),
      isRootCause && h('span', 'badge root', 'root cause'),
    ),
    definitions('fields', Object.entries(node.props ?? {})),
    renderFrames(node),
  );
}

function branches(node: ErrorNode): HTMLElement | undefined {
  const { errors = [], suppressed = [], omitted } = node;
  const branch = (kind: string, label: string, child: ErrorNode) =>
    h('li', `branch ${kind}`, h('span', 'edge', label), chain(child, false));
  const items = [
    ...errors.map((member, at) => branch('member', `member ${at + 1} of ${errors.length}`, member)),
    ...suppressed.map((other) => branch('suppressed', 'suppressed', other)),
  ];
  if (omitted)
    items.push(h('li', 'branch omitted', h('span', 'edge', `${counted(omitted, 'error')} omitted`)));
  return items.length > 0 ? h('ul', 'branches', ...items) : undefined;
}

/** Causes go straight down one line, and members and suppressed errors branch off to the right. */
function chain(top: ErrorNode, isMain: boolean): HTMLElement {
  const links: HTMLElement[] = [];
  for (let node: ErrorNode | undefined = top; node; node = node.cause) {
    const isRootCause = isMain && node !== top && !node.cause && !node.circular;
    links.push(
      h(
        'li',
        node.cause ? 'has-cause' : '',
        card(node, isRootCause),
        h('div', 'below', branches(node), node.cause && h('span', 'edge cause', 'caused by')),
      ),
    );
  }
  return h('ol', 'chain', ...links);
}

export const renderTree = (tree: ErrorNode) => chain(tree, true);
