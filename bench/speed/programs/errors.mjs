import { compare } from '../harness.mjs';
import { FAILURES } from './failures.mjs';
import { SDKS } from './sdks.mjs';

const [sdk, failure, count] = process.argv.slice(2);
const { report, settle, batch } = await SDKS[sdk]();
const fail = FAILURES[failure];
let id = 1000;
let read = 0;

function floor(times) {
  for (let done = 0; done < times; done++) {
    for (let error = fail(id++); error; error = error.cause) read += error.stack.length;
  }
}

async function reported(times) {
  for (let done = 1; done <= times; done++) {
    report(fail(id++));
    if (done % batch === 0 || done === times) await settle();
  }
}

console.log(JSON.stringify({ ...(await compare(floor, reported, Number(count))), read }));
process.exit();
