export const REDACTED = '[redacted]';

/** Endings of names whose values are secret, in any spelling: `dbPassword`, `X-Api-Key`, `access_token`. */
const SECRET_ENDING = `(?:pass(?:word|wd|phrase|code)|pwd|secret|token|(?:api|access|private|secret${
  PAGE_BUILD ? '' : '|signing|encryption|account|subscription|license|master'
})[-_ ]?key|authorization|cookie|credential|session[-_]?id|signature|credit[-_]?card|card[-_]?number)s?(?:[-_]?(?:hash|confirmation|value))?`;
/** Names that are secret only as a whole word: `auth` is, `author` and `bypass` are not. */
const SECRET_WORD = '(?:auth|pass|jwt|sig|sid|session|otp|pin|cv[cv]|ssn|bearer)';
const SECRET_NAME = `(?:${SECRET_ENDING}|(?:\\b|_)${SECRET_WORD})`;

export const SECRET_KEY = new RegExp(`${SECRET_NAME}$|password`, 'i');

/** What stands between a name and its value: in JSON, in JSON inside a string, in a query, in a header, in prose. */
export const ASSIGNS = /\\{0,3}["']?\]?[ \t]{0,8}(?:=>|[:=]|%3D)\s{0,16}/.source;
/** A value in quotes or brackets, or a word. One that is never closed runs to the end. */
export const VALUE =
  /\\+"(?:(?!\\+").)*(?:\\+")?|"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|\[[^\]]*\]?|\{[^}]*\}?|(?:(?:bearer|basic) )?[^\s&"']+/
    .source;

/** A value's stand-in. It keeps the quotes and what closes a list, so that JSON stays JSON. */
export function hide(value: string): string {
  const quote = /^\\*["']/.exec(value)?.[0];
  if (quote) return quote + REDACTED + quote;
  return PAGE_BUILD ? REDACTED : REDACTED + (/^[^[{].*?([,;)}]{1,4})$/.exec(value)?.[1] ?? '');
}

export type Shape = [pattern: RegExp, replace: (match: string, ...groups: string[]) => string];

const afterPrefix = (_: string, prefix: string) => prefix + REDACTED;

/** Keys and credentials that only a server holds. */
const SERVER_SHAPES: Shape[] = [
  [/-----BEGIN [A-Z ]{0,24}PRIVATE KEY-----(?:.*?-----END [A-Z ]{0,24}KEY-----|.*)/gs, () => REDACTED],
  [/\b(Basic )(?=[a-zA-Z]*[\d+/=]|[a-z]*[A-Z][a-z]*[A-Z])[\w+/]{8,}=*/g, afterPrefix],
  [
    /\b(?:[sr]k_(?:live|test)_|sk-(?=[\w-]{20})|gh[opsur]_|github_pat_|glpat-|xox[abeprs]-|npm_(?=[a-zA-Z\d]{36})|AKIA|AIza)[\w-]{12,}/g,
    () => REDACTED,
  ],
  [/(hooks\.slack\.com\/|\/api\/webhooks\/(?=\d))[\w/-]+/g, afterPrefix],
];

/** Secrets that show by their shape. Text is cut to a few kilobytes before it gets here. */
export const SHAPES: Shape[] = [
  ...(PAGE_BUILD ? [] : SERVER_SHAPES),
  // Passwords are often pasted into URLs unescaped, slashes and at signs included.
  [/(:\/\/)(?:[^\s/:"]{0,256}:(?!\d+[/?]|\/)[^\s"]{1,512}|[^\s/?"]{1,512})(?=@[\w[])/g, afterPrefix],
  [/((?:authorization|cookie): {0,8})(?![\s"'[\\])(?:(?!\\[rn]).)+/gi, afterPrefix],
  // "bearer token is missing" is prose.
  [/(\bbearer(?: +|\+|%20)(?!(?:token|auth[a-z]*)\s)|[?&](?:key|code)=)[\w.~+/=%-]+/gi, afterPrefix],
  [/\beyJ[\w-]{6,}\.[\w.-]*/g, () => REDACTED],
  // A parser's "Unexpected token: }" is no secret.
  [
    new RegExp(`(nexpected )?(${SECRET_NAME}${ASSIGNS})(${VALUE})`, 'gi'),
    (match, prose, name = '', value = '') =>
      prose && value.length < 8 ? match : (prose ?? '') + name + hide(value),
  ],
];

/** Every shape needs one of these, and much text has none, so one test spares it all the rest. */
export const MAY_HOLD_SECRET =
  /[:=%]|bearer|Basic |eyJ|-----|k_[lt]|gh._|pat[-_]|npm_|sk-|xox|AKIA|AIza|hooks/i;
