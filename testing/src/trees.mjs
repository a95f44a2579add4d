/** Every node of a tree, parents first. */
export function nodesOf(tree) {
  const nodes = [tree];
  for (const node of nodes)
    nodes.push(...(node.cause ? [node.cause] : []), ...(node.suppressed ?? []), ...(node.errors ?? []));
  return nodes;
}

export const rootCauseOf = (tree) => (tree.cause ? rootCauseOf(tree.cause) : tree);

/** How many errors a tree stands for, shown or omitted. */
export const sizeOf = (tree) => nodesOf(tree).reduce((size, node) => size + 1 + (node.omitted ?? 0), 0);

/** A chain of `length` errors whose root cause has the message "root". */
export function chainOf(length) {
  let error = new Error('root');
  for (let at = 1; at < length; at++) error = new Error(`level ${at}`, { cause: error });
  return error;
}

/** What `using` throws, as TypeScript builds it where the runtime has no SuppressedError. */
export function suppressedError(later, earlier) {
  const error = new Error('An error was suppressed during disposal');
  return Object.assign(error, { name: 'SuppressedError', error: later, suppressed: earlier });
}
