import { commonWording } from './engines.js';

const MAX_MASKED = 400;

/** What Node and database drivers append: a dump of input or of the environment. */
const TRAILER = /(\. Received |\nRequire stack:|\nparams: ).*/s;
/** Quoted text, or a word. An apostrophe inside a word opens nothing. */
const TOKEN = /\B(["'`])((?:\\.|.)*?)(?:\1\B|$)|[^\s"'`,;()[\]{}<>=]+/gs;

// Quoted text is input, unless the words around it say that it names something in the program.
const NAMES_NEXT =
  /(\b(property|constraint|column|relation|table|fields?|index|for key|module|package|function|method|variable|argument|option|parameter|header|setting|export named)|"(code|path)"):?[\s([]*$/i;
const NAMES_LAST = /^ (argument|property|option|field|is required|must)\b/;
/** In a name, `address2` is a word, while `17` and `user_4711` are data. */
const NUMBER_IN_NAME = /\b(?![a-z_]{2,}\d{1,2}(_\D+)?\b)\w*\d\w*/gi;

const STATUS_NEXT =
  /\b(?:(status ?(?:code)?|http\S*|responded(?: with)?)|code|returned|failed with|error)\W{1,3}$/i;

/** Numbers, ids, addresses, paths, host and file names, and the words of dates. */
const DATA =
  /[\d/\\@]|::|.{48}|^[a-fA-F:-]{6,}$|^[a-z]+_(?=.*[A-Z].*[A-Z])\w{12,}$|^localhost$|\.(com?|org|net|io|uk|de|fr|eu|jp|cn|dev|app|local|internal|test|example|json|txt|csv|png|jpe?g|pdf|ya?ml|js|html|log)$|^((Mon|Tue|Wed|Thu|Fri|Sat|Sun)(\w*day)?|(Jan|Feb|Mar|Apr|May|Ju[nl]|Aug|Sep|Oct|Nov|Dec)(\w*(ary|ber)|ch|il|[ey]|ust)?|[AP]M|GMT|UTC)$/;

/** A generated id that happens to hold no digit has far more capitals than camelCase does. */
function looksRandom(word: string): boolean {
  return word.length >= 16 && word.replace(/[^A-Z]/g, '').length * 3 > word.length && /[a-z]/.test(word);
}

/**
 * The message with `#` in place of everything that varies between occurrences of one bug.
 * Calls `onDigits` if it mattered which digits stood in the message, and not only where they stood.
 */
export function mask(message: string, onDigits?: () => void): string {
  const text = commonWording(
    (PAGE_BUILD ? message : message.replace(TRAILER, '')).replace(/\n +at .*/s, '').replace(/[“”«»]/g, '"'),
  );
  return (
    text
      .replace(TOKEN, (token: string, quote: string | undefined, quoted: string, at: number) => {
        const before = text.slice(Math.max(0, at - 32), at);
        const after = text.slice(at + token.length, at + token.length + 20);
        if (quote) {
          const isJsonKey = after[0] === ':' && /[{,]\s*$/.test(before);
          if (!isJsonKey && !NAMES_NEXT.test(before) && !NAMES_LAST.test(after)) return '#';
          if (!PAGE_BUILD && /\d/.test(quoted)) onDigits?.();
          return /^(?!\/)[\w$.@/[\]-]{1,80}$/.test(quoted) ? `'${quoted.replace(NUMBER_IN_NAME, '#')}'` : '#';
        }
        const word = token.replace(/[.:!?]{1,3}$/, '');
        const cue = /\d/.test(word) && STATUS_NEXT.exec(before);
        if (cue) {
          if (!PAGE_BUILD) onDigits?.();
          // After a weaker cue, "returned 500 rows" is a number like any other.
          if (cue[1] ? /^[1-5]\d\d$/.test(word) : /^(4[0-2]|50)\d$/.test(word) && !/^ [a-z]+s\b/.test(after))
            return word;
        }
        return DATA.test(word) || /(=\(?|ENOTFOUND |EAI_AGAIN )$/.test(before) || looksRandom(word)
          ? '#'
          : token;
      })
      .replace(/\s+/g, ' ')
      // A list, a date or an amount is one value, however many parts it has and whatever its unit.
      .replace(/#(=+| ?\([\w ]+ Time\)| ([kmg]b|bytes?|m?s|seconds?|minutes?|hours?|days?)\b)/gi, '#')
      .replace(/[[(<]#([ ,;:=+-]*#)*[\])>]/g, '#')
      .replace(/#([ ,;:=+-]*#)+/g, '#')
      .replace(/(# [a-z]{3,})s\b/g, '$1')
      .slice(0, MAX_MASKED)
  );
}
