// Real bugs, run in each engine. A change here needs webkit.json to be recorded again.
class ShopError extends Error {}
class PaymentError extends ShopError {}
class Cart {
  total(user) {
    return user.discount + 1;
  }
  get size() {
    throw new RangeError('cart 17 is too large');
  }
}
const pause = () => new Promise((resolve) => setTimeout(resolve));
const given = { nothing: null, text: '{"a":', list: [1] };

function fail(message) {
  throw new Error(message);
}
function dive(depth) {
  return dive(depth + 1) + 1;
}
async function loadLater() {
  await pause();
  fail('too late');
}

export const BUGS = {
  readOfUndefined() {
    given.user.name.toString();
  },
  readOfNull() {
    given.result = given.nothing.id;
  },
  writeToUndefined() {
    given.user.name = 'x';
  },
  indexOfUndefined() {
    given.result = given.rows[0];
  },
  computedKey(key = 'colour') {
    given.result = given.rows[key];
  },
  notAFunction() {
    given.list.save();
  },
  notDefined() {
    given.result = missingName;
  },
  tooEarly() {
    const read = () => rate;
    given.result = read();
    const rate = 1;
  },
  notIterable() {
    for (const row of given.nothing) fail(row);
  },
  destructuring() {
    const { id } = given.nothing;
    fail(id);
  },
  badJson() {
    JSON.parse(given.text);
  },
  badArrayLength() {
    given.result = new Array(-1);
  },
  badUrl() {
    given.result = new URL('nowhere');
  },
  frozenWrite() {
    Object.freeze({ a: 1 }).a = 2;
  },
  overflow() {
    dive(0);
  },
  plainThrow() {
    fail('order 17 not found');
  },
  subclass() {
    throw new PaymentError('declined');
  },
  method() {
    new Cart().total();
  },
  getter() {
    given.result = new Cart().size;
  },
  callback() {
    given.list.forEach((row) => {
      fail(`row ${row} is bad`);
    });
  },
  wrapped() {
    throw new ShopError('checkout failed', { cause: new TypeError('no card') });
  },
  domException() {
    document.querySelector('##');
  },
  notAChild() {
    document.body.removeChild(document.createElement('p'));
  },
  optionalCall() {
    given.list?.save();
  },
  inNothing() {
    given.result = 'id' in given.user;
  },
  frozenAddition() {
    Object.freeze({}).a = 2;
  },
  async afterAwait() {
    await pause();
    fail('late');
  },
  async awaitedCallee() {
    await loadLater();
  },
  async failedFetch() {
    await fetch('/reset');
  },
  async aborted() {
    await fetch('/', { signal: AbortSignal.abort() });
  },
  async allFailed() {
    await Promise.any([Promise.reject(new Error('a')), Promise.reject(new Error('b'))]);
  },
};

/** What each bug threw, by its name. */
export function provoke() {
  // Not called or awaited from here, so that this function is in no stack.
  const thrownBy = (name) =>
    new Promise((resolve) =>
      Promise.resolve()
        .then(BUGS[name])
        .catch((error) => resolve([name, error])),
    );
  return Promise.all(Object.keys(BUGS).map(thrownBy));
}

/** An error as JSON, with all that a fingerprint reads of it. */
export function record(error) {
  const classes = [];
  for (let at = Object.getPrototypeOf(error); at; at = Object.getPrototypeOf(at))
    classes.unshift(at.constructor.name);
  const { name, message, code, stack, cause, errors } = error;
  return { classes, name, message, code, stack, cause: cause && record(cause), errors: errors?.map(record) };
}
