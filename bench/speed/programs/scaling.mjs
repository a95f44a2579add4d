import { compare } from '../harness.mjs';
import { SDKS } from './sdks.mjs';

const { report, settle } = await SDKS['errtree, sampling off']();
let id = 0;

const nested = (depth) => (depth > 0 ? nested(depth - 1) : new Error(`item ${id++} failed`));
const MAKERS = {
  'nodes in a chain': (size) =>
    Array.from({ length: size - 1 }).reduce(
      (cause) => new Error(`step ${id++} failed`, { cause }),
      nested(0),
    ),
  'members of an aggregate': (size) => new AggregateError(Array.from({ length: size }, () => nested(0))),
  frames(size) {
    Error.stackTraceLimit = size;
    return nested(size);
  },
  'characters of message': (size) => new Error(`${id++} ${'key: value '.repeat(size / 11)}`),
};

const [what, size, count] = process.argv.slice(2);
// The errors are made before the clock starts, because making large ones costs more than reporting them.
const captures = (scale) => {
  const errors = Array.from({ length: 8 * count }, () => MAKERS[what](size * scale));
  return async (times) => {
    for (let done = 0; done < times; done++) report(errors.pop());
    await settle();
  };
};
console.log(JSON.stringify(await compare(captures(1), captures(10), Number(count), 5)));
