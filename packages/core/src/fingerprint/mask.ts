import { commonWording } from './engines.js';
import {
  asSet,
  fieldPath,
  isConstant,
  isKeyData,
  isRareData,
  isRareName,
  isStatus,
  prepare,
  withoutUnits,
} from './mask-rules.js';

const MAX_MASKED = 400;

/** Quoted text, or a word. An apostrophe inside a word opens nothing. */
const TOKEN = /\B(["'`])((?:\\.|.)*?)(?:\1\B|$)|[^\s"'`,;()[\]{}<>=]+/gs;

/** Quoted text is input, unless the word before it says that it names something in the program. */
const NAMES_NEXT = /\b(property|function|variable) $/i;
const STATUS_NEXT = /\b(status|code|http)\W{1,3}$/i;
/** In a name, `address2` is a word, while `17` and `user_4711` are data. */
const NUMBER_IN_NAME = /\b(?![a-z_]{2,}\d{1,2}(_\D+)?\b)\w*\d\w*/gi;
/** Numbers, ids, addresses, URLs and paths. */
const DATA = /[\d/\\@]/;

/**
 * The message with `#` in place of everything that varies between occurrences of one bug.
 * Calls `onDigits` if it mattered which digits stood in the message, and not only where they stood.
 */
export function mask(message: string, onDigits?: () => void): string {
  const text = commonWording(PAGE_BUILD ? message : prepare(message));
  const masked = text.replace(
    TOKEN,
    (token: string, quote: string | undefined, quoted: string, at: number) => {
      const before = text.slice(Math.max(0, at - 32), at);
      const after = PAGE_BUILD ? '' : text.slice(at + token.length, at + token.length + 20);
      if (quote) {
        if (!PAGE_BUILD && isConstant(quoted) && /\b(missing|env) $/i.test(before)) return `'${quoted}'`;
        if (!NAMES_NEXT.test(before) && (PAGE_BUILD || !isRareName(before, after))) return '#';
        if (!PAGE_BUILD && /\d/.test(quoted)) onDigits?.();
        if (!PAGE_BUILD && isKeyData(quoted)) return `'#'`;
        return /^(?!\/)[\w$.@/[\]-]{1,80}$/.test(quoted) ? `'${quoted.replace(NUMBER_IN_NAME, '#')}'` : '#';
      }
      if (PAGE_BUILD)
        return DATA.test(token) && !(STATUS_NEXT.test(before) && /^[45]\d\d$/.test(token)) ? '#' : token;
      const word = token.replace(/[.:!?]{1,3}$/, '');
      if (/\d/.test(word) && isStatus(word, before, after, onDigits)) return word;
      if (!DATA.test(word) && !isRareData(word, before)) return token;
      return isConstant(word) ? token : (fieldPath(word, after) ?? '#');
    },
  );
  // A list or a date is one value, however many parts it has.
  return (PAGE_BUILD ? masked : asSet(withoutUnits(masked)))
    .replace(/#([ ,;:=+-]*#)+/g, '#')
    .slice(0, MAX_MASKED);
}
