import type { Span } from '../model.js';
import { h, titled } from './dom.js';

/** Each span after its parent, with its depth. One whose parent has not come stands at the top. */
function inOrder(spans: Span[]): [Span, number][] {
  const left = new Set([...spans].sort((a, b) => a.start - b.start));
  const rows: [Span, number][] = [];
  const add = (span: Span, depth: number) => {
    if (!left.delete(span)) return;
    rows.push([span, depth]);
    for (const child of left) if (child.parentSpanId === span.spanId) add(child, depth + 1);
  };
  for (const span of left) if (!spans.some(({ spanId }) => spanId === span.parentSpanId)) add(span, 0);
  for (const span of left) add(span, 0);
  return rows;
}

export function renderTrace(spans: Span[], ownSpanId: string | undefined): HTMLElement {
  if (spans.length === 0) return h('p', 'note', 'No span of this trace has arrived.');
  const start = Math.min(...spans.map((span) => span.start));
  const length = Math.max(...spans.map((span) => span.end)) - start || 1;
  const rows = inOrder(spans).map(([span, depth]) => {
    const name = titled(h('span', 'name', span.name), `${span.service}: ${span.name}`);
    const bar = h('i', span.failed ? 'failed' : '');
    name.style.paddingLeft = `${Math.min(depth, 8) * 10}px`;
    bar.style.marginLeft = `${(98 * (span.start - start)) / length}%`;
    bar.style.width = `${(98 * (span.end - span.start)) / length}%`;
    return h(
      'li',
      span.spanId === ownSpanId ? 'span own' : 'span',
      h('span', 'line', name, h('span', 'place', `${(span.end - span.start).toFixed(1)} ms`)),
      h('span', 'track', bar),
    );
  });
  return h('ol', 'trace', ...rows);
}
