// Prints false splits and false merges on the corpus, for errtree and two baselines. `--explain` shows each miss.
import { installNodes } from '@errtree/testing/tools';
import { scoreCorpus } from './score.mjs';

installNodes();
const pairs = scoreCorpus();
const wrongOf = (method, same) => {
  const labelled = pairs.filter((pair) => pair.same === same);
  return `${labelled.filter(({ wrong }) => wrong.includes(method)).length} of ${labelled.length}`;
};
console.log('| Method | False splits | False merges |\n| --- | --- | --- |');
for (const method of ['errtree', 'type + message', 'raw stack']) {
  console.log(`| ${method} | ${wrongOf(method, true)} | ${wrongOf(method, false)} |`);
}
for (const { name, same, parts } of pairs.filter(({ wrong }) => wrong.includes('errtree'))) {
  console.log(`${same ? 'Split' : 'Merged'}: ${name}`);
  if (process.argv.includes('--explain')) for (const side of parts) console.log(`  ${JSON.stringify(side)}`);
}
