import { fingerprint } from '@errtree/node';
import { parse } from 'stacktrace-parser';
import { compare } from '../harness.mjs';
import { FAILURES } from './failures.mjs';

const COUNT = 5000;
const template = FAILURES.repeat(1);
const inLetters = (number) => number.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]);
let serial = 0;

/** No line of it has been seen before: every function has a new name, and with `new files` every file too. */
function unseen() {
  const word = inLetters(serial++);
  let stack = template.stack.replace(/at (\w+)/g, `at $1${word}`);
  if (process.argv[2] === 'new files') stack = stack.replaceAll('failures', `failures${word}`);
  // Through a buffer, so that it is one flat string as an engine's is.
  return Object.assign(new Error(template.message), { stack: Buffer.from(stack).toString() });
}

const errors = Array.from({ length: 18 * COUNT }, unseen);
const over = (work) => {
  let next = 0;
  return (times) => {
    for (let done = 0; done < times; done++) work(errors[next++]);
  };
};
console.log(
  JSON.stringify(
    await compare(
      over((error) => parse(error.stack)),
      over(fingerprint),
      COUNT,
    ),
  ),
);
