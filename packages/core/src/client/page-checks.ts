import { tagOf } from '../tree/read.js';

const KINDS: Record<string, string> = {
  serviceName: 'String',
  release: 'String',
  environment: 'String',
  endpoint: 'String',
  headers: 'Object',
  sampling: 'Boolean or Object',
  ignore: 'Array',
  redact: 'Boolean or Object',
  beforeSend: 'Function',
  limits: 'Object',
  ignoreExtensions: 'Boolean',
  onActiveSpan: 'Boolean',
};

/** Checks the name and kind of each option. The full checks are too large for a page, and the types catch the rest. */
export function checkPageOptions(options: object): void {
  for (const [name, value] of Object.entries({ endpoint: null, ...options })) {
    const kind = KINDS[name];
    const given = tagOf(value) as string;
    if (value !== undefined && !kind?.includes(given)) {
      throw new TypeError(
        `errtree: option ${name} is ${name === 'headers' ? given : (value ?? 'missing')}; use ${kind ?? Object.keys(KINDS)}`,
      );
    }
  }
}
