// Fresh errors with ten different frames, and a changing id in each message.
const createError = (make, id) => make(id);
const parseRow = (make, id) => createError(make, id);
const readRows = (make, id) => parseRow(make, id);
const runQuery = (make, id) => readRows(make, id);
const findOrder = (make, id) => runQuery(make, id);
const loadCart = (make, id) => findOrder(make, id);
const checkout = (make, id) => loadCart(make, id);
const dispatch = (make, id) => checkout(make, id);
const handle = (make, id) => dispatch(make, id);

const missing = (id) => new Error(`order ${id} not found for user u_${(id * 7919).toString(16)}`);
const timeout = (id) => new RangeError(`payment ${id} timed out after ${id % 900} ms`);
const wrapper = (cause) => (id) => new Error(`could not load cart ${id}`, { cause });
const outer = (cause) => (id) => new Error(`checkout ${id} failed`, { cause });

export const FAILURES = {
  repeat: (id) => handle(missing, id),
  'two in turn': (id) => handle(id % 2 ? missing : timeout, id),
  'chain of three': (id) => handle(outer(handle(wrapper(handle(missing, id)), id)), id),
};
