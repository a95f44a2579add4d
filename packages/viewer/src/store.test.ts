import { expect, test } from 'vitest';
import { LIMITS, Store } from './store.js';

const incident = (group, serial, more) => ({
  id: `${group}-${serial}`,
  fingerprint: group,
  service: 's',
  type: 'E',
  message: 'm',
  severity: 'error',
  count: 2,
  time: Date.now(),
  ...more,
});

test('past its limits the store forgets whole groups, those heard of longest ago first, and says so', () => {
  const store = new Store(() => {}, { ...LIMITS, groups: 2, chars: 5000 });
  for (const [serial, group] of [...'abac'].entries()) store.add(incident(group, serial));
  expect(
    store
      .list('')
      .groups.map(({ fingerprint }) => fingerprint)
      .sort(),
  ).toEqual(['a', 'c']);
  store.add(incident('d', 0, { message: 'x'.repeat(4800) }));
  expect(store.list('')).toMatchObject({ total: 1, evicted: 3 });
});

test('a group keeps its first and latest events, and counts all of them in its sum and chart', () => {
  const store = new Store(() => {}, { ...LIMITS, incidents: 3 });
  for (const serial of [1, 2, 3, 4, 5, 5]) store.add(incident('a', serial));
  const { group, incidents } = store.detail('a s', null);
  expect(incidents.map(({ id }) => id)).toEqual(['a-5', 'a-4', 'a-1']);
  expect([group.count, group.chart.reduce((a, b) => a + b)]).toEqual([10, 10]);
});
