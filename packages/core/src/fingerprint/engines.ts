/** Each engine, and each version of one, words its own errors differently. These give one wording for all. */
const WORDINGS: [RegExp, string][] = [
  [/^Cannot (?:read|set) properties of (undefined|null) \(\w+ '(.*)'\)$/, "property '$2' of $1"],
  [/^can't access property "(.*)",.* is (undefined|null)$/, "property '$1' of $2"],
  [/^(undefined|null) is not an object \(evaluating '.*\.([\w$]+)'\)$/, "property '$2' of $1"],
  [/^(?:[\w$]{1,2}\.)?(\S+) is not a function(?:\. \(In .*)?$/, "function '$1' is missing"],
  [/^(?:Can't find variable: (\S+)|(\S+) is not defined)$/, "variable '$1$2' is not defined"],
  [/^(Maximum call stack size exceeded\.?|too much recursion)$/, 'stack overflow'],
  [
    /^(Failed to fetch|Load failed|NetworkError when attempting to fetch resource\.)( \(.*\))?$/,
    'fetch failed',
  ],
  [
    /^(JSON\.parse: |JSON Parse error: |Unexpected end of JSON|[^:]* JSON at position \d|(Unexpected token |").* is not valid JSON$).*/s,
    'invalid JSON',
  ],
];

export function commonWording(message: string): string {
  for (const [pattern, wording] of WORDINGS) {
    if (pattern.test(message)) return message.replace(pattern, wording);
  }
  return message;
}
