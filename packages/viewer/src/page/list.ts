import type { Group, GroupList } from '../model.js';
import { clock, counted, h, titled } from './dom.js';

function chart({ chart: counts }: Group, seconds: number): HTMLElement {
  const highest = Math.max(1, ...counts);
  const bars = counts.map((count) => {
    const bar = h('i', count > 0 ? 'on' : '');
    // By the root, so that one occurrence still shows beside a storm.
    bar.style.height = `${count > 0 ? 25 + 75 * Math.sqrt(count / highest) : 12}%`;
    return bar;
  });
  return titled(h('span', 'chart', ...bars), `The last ${counted(seconds / 60, 'minute')}`);
}

function row(group: Group, isChosen: boolean, chartSeconds: number): HTMLElement {
  const link = h(
    'a',
    'group',
    h(
      'span',
      'line',
      h('strong', '', group.type),
      group.severity !== 'error' && h('span', `badge ${group.severity}`, group.severity),
      group.isNew && h('span', 'badge new', 'new'),
      titled(h('span', 'count', group.count.toLocaleString('en')), counted(group.count, 'occurrence')),
    ),
    h('span', 'message', group.message),
    h(
      'span',
      'line meta',
      titled(
        h('span', '', `${group.service} · ${clock(group.firstSeen)} – ${clock(group.lastSeen)}`),
        'First and last seen',
      ),
      chart(group, chartSeconds),
    ),
  );
  link.href = `#${encodeURIComponent(group.key)}`;
  link.tabIndex = isChosen ? 0 : -1;
  if (isChosen) link.setAttribute('aria-current', 'true');
  return link;
}

export function renderList(
  { groups, total, evicted, chartSeconds }: GroupList,
  chosen: string | undefined,
): HTMLElement[] {
  const rows = groups.map((group) => row(group, group.key === chosen, chartSeconds));
  if (total > 0 && groups.length === 0) rows.push(h('p', 'note', 'Nothing matches that search.'));
  if (evicted > 0) rows.push(h('p', 'note', `${counted(evicted, 'older group')} made way for these.`));
  return rows;
}
