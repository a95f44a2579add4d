import { findNodes } from '@errtree/testing/tools';
import { expect, test } from 'vitest';
import { scoreCorpus } from './score.mjs';

test.skipIf(findNodes().length < 3)(
  'of the corpus, only the documented pairs are grouped wrongly',
  { timeout: 180_000 },
  () => {
    const pairs = scoreCorpus();
    const missed = pairs.filter(({ wrong }) => wrong.includes('errtree')).map(({ name }) => name);
    // Whether `fetch` leaves any frames on its errors changes between releases of Node 24.
    const mayMiss = ['Node 24: a refused fetch', 'Node 24: a timeout'];
    expect(pairs.length).toBeGreaterThan(100);
    expect(missed.filter((name) => !mayMiss.includes(name))).toEqual([
      'async functions compiled down',
      'an unquoted user name',
      'two vendor codes in the message',
    ]);
  },
);
