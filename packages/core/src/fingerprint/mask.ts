import { boundedMap, detached } from '../bounded-map.js';
import { roughly } from '../tree/select.js';
import { commonWording } from './engines.js';

const MAX_READ = 2048;
const MAX_MASKED = 400;

/** What follows these is a dump of input or of the environment. */
const TRAILER = /(\n +at |\. Received |\nRequire stack:).*/s;
/** Quoted text, or a word. An apostrophe inside a word opens nothing. */
const TOKEN = /\B(["'`])((?:\\.|.)*?)(?:\1\B|$)|[^\s"'`,;()[\]{}<>=]+/gs;

// Quoted text is input, unless the words around it say that it names something in the program.
const NAMES_NEXT =
  /(\b(propert(y|ies)|constraint|column|relation|table|fields?|index|for key|module|package|function|method|variable|argument|option|parameter|attribute|header|export named|model|schema|enum)|"(code|path|expected)"):?[\s([]*$/i;
const NAMES_LAST = /^ (argument|property|option|field|is (required|missing|not allowed)|must|should)\b/;
const JSON_KEY_BEFORE = /[{,]\s*$/;
const NAME = /^[\w$.#@/[\]-]{1,80}$/;
/** In a name, `address2` is a word, while `17` and `user_4711` are data. */
const NUMBER_IN_NAME = /\b(?![a-z_$]{2,}\d{1,2}(_[a-z_]+)?\b)\w*\d\w*/gi;

const STATUS_NEXT =
  /\b(status|code|statuscode|http(\/\S+)?|responded( with)?|returned|failed with|error)\W{1,3}$/i;
const STATUS = /^(20\d|30\d|4[0-2]\d|431|451|50\d)$/;

const DATA_NEXT = /(=|ENOTFOUND |EAI_AGAIN )$/;
const DATA = [
  /[\d/\\@]|::|.{48}|^[a-fA-F:-]{8,}$/,
  /^localhost$|\.(com|org|net|io|dev|app|cloud|co|uk|de|local|internal|test|example|invalid)$/,
  /\.(json|txt|csv|png|jpe?g|pdf|ya?ml|[cm]?[jt]s|html|xml|log|zip|tmp)$/,
  /^((Mon|Tues?|Wed(nes)?|Thu(rs)?|Fri|Sat(ur)?|Sun)(day)?|[AP]M|GMT|UTC)$/,
  /^((Jan|Febr?)(uary)?|Mar(ch)?|Apr(il)?|May|June?|July?|Aug(ust)?|(Sept?|Nov|Dec)(ember)?|Oct(ober)?)$/,
];

/** A generated id that happens to hold no digit has far more capitals than camelCase does. */
function looksRandom(word: string): boolean {
  return word.length >= 16 && word.replace(/[^A-Z]/g, '').length * 3 > word.length && /[a-z]/.test(word);
}

/** `byDigits` says that which digits stood in the message mattered, and not only where they stood. */
function mask(message: string): { masked: string; byDigits: boolean } {
  let byDigits = false;
  const text = commonWording(message.replace(TRAILER, ''));
  const masked = text
    .replace(TOKEN, (token: string, quote: string | undefined, quoted: string, at: number) => {
      const before = text.slice(Math.max(0, at - 32), at);
      const after = text.slice(at + token.length, at + token.length + 20);
      if (quote) {
        const isKey = after[0] === ':' && JSON_KEY_BEFORE.test(before);
        if (!isKey && !NAMES_NEXT.test(before) && !NAMES_LAST.test(after)) return '#';
        byDigits ||= /\d/.test(quoted);
        return NAME.test(quoted) && !/^\.*\//.test(quoted) ? `'${quoted.replace(NUMBER_IN_NAME, '#')}'` : '#';
      }
      const word = token.replace(/[.:!?]{1,3}$/, '');
      if (/\d/.test(word) && STATUS_NEXT.test(before)) {
        byDigits = true;
        if (STATUS.test(word) && !/^ [a-z]+s\b/.test(after)) return token;
      }
      return DATA.some((shape) => shape.test(word)) || DATA_NEXT.test(before) || looksRandom(word)
        ? '#'
        : token;
    })
    .replace(/\s+/g, ' ')
    // A list, a date or an amount is one value, however many parts it has and whatever its unit.
    .replace(/# ?(\([\w ]+ Time\)|([kmg]i?b|bytes?|ms|(milli)?seconds?|minutes?|hours?|days?)\b)/gi, '#')
    .replace(/#([ ,;:+-]*#)+/g, '#')
    .replace(/(# [a-z]+)s\b/g, '$1');
  return { masked: detached(masked.slice(0, MAX_MASKED)), byDigits };
}

// In a storm only the ids in a message change. One pass makes them alike, and the full masking is looked up.
const byShape = /* @__PURE__ */ boundedMap<string>(256);
const byText = /* @__PURE__ */ boundedMap<string>(128);

/** The message with `#` in place of everything that varies between occurrences of one bug. */
export function maskMessage(whole: string): string {
  const message = whole.length > MAX_READ ? whole.slice(0, MAX_READ) : whole;
  const shape = roughly(message);
  const known = byShape.get(shape) ?? byText.get(message);
  if (known !== undefined) return known;
  const { masked, byDigits } = mask(message);
  return byDigits ? byText.set(message, masked) : byShape.set(shape, masked);
}
