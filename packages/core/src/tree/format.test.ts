import { expect, test } from 'vitest';
import { chainOf } from '../../../../testing/src/trees.mjs';
import { errorTree, formatTree } from '../index.js';
import { outline } from './format.js';

const at = (name, line) => ({ function: name, file: '/app/a.js', line, column: 1 });
const shared = [at('handle', 8), at('main', 9)];
const tree = {
  type: 'CheckoutError',
  message: 'checkout failed',
  props: { orderId: 7 },
  frames: [at('checkout', 1), ...shared],
  suppressed: [
    {
      type: 'Error',
      message: 'rollback failed',
      cause: { type: 'CheckoutError', message: 'checkout failed', circular: true },
    },
  ],
  cause: {
    type: 'AggregateError',
    message: '',
    code: 'ECONNREFUSED',
    frames: [at('connect', 2), ...shared],
    errors: [
      { type: 'Error', message: 'v6' },
      { type: 'Error', message: 'v4' },
    ],
    omitted: 3,
  },
};

test('a tree is printed as the JVM prints a stack trace', () => {
  expect(formatTree(tree)).toBe(`CheckoutError: checkout failed
    at checkout (/app/a.js:1:1)
    at handle (/app/a.js:8:1)
    at main (/app/a.js:9:1)
    orderId: 7
    Suppressed: Error: rollback failed
    Caused by: [CIRCULAR REFERENCE: CheckoutError: checkout failed]
Caused by: AggregateError
    at connect (/app/a.js:2:1)
    ... 2 more
    code: "ECONNREFUSED"
    Member 1/2: Error: v6
    Member 2/2: Error: v4
    ... 3 errors omitted`);
});

test('a message can neither steer a terminal nor pose as a cause', () => {
  expect(formatTree({ type: 'Error', message: '\x1b[2Jx\nCaused by: y' })).toBe(
    'Error: \\u001b[2Jx\n  | Caused by: y',
  );
});

test('the outline has one line a node', () => {
  expect(outline(tree).split('\n')).toEqual([
    'CheckoutError: checkout failed',
    '  Suppressed: Error: rollback failed',
    '  Caused by: [CIRCULAR REFERENCE: CheckoutError: checkout failed]',
    'Caused by: AggregateError [ECONNREFUSED]',
    '  Member 1/2: Error: v6',
    '  Member 2/2: Error: v4',
    '  ... 3 errors omitted',
  ]);
});

test('a long outline stays within 2,000 bytes and keeps the root cause', () => {
  const members = Array.from({ length: 50 }, () => new Error('é'.repeat(500)));
  const text = outline(errorTree(new AggregateError(members, 'top', { cause: chainOf(150) })));
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(2000);
  expect(text).toMatch(/^AggregateError: top\n.*\n…\[cut\]\n.*Caused by: Error: root$/s);
});
