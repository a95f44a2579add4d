// The finer rules of masking. The page build has no room for them; its relay applies them.

/** What follows these is a dump of input, of the environment or of another stack. */
const TRAILER = /(\n +at |\. Received |\nRequire stack:|\nparams: ).*/s;

const NAMES_NEXT =
  /(\b(property|constraint|column|relation|table|fields?|index|for key|module|package|function|method|variable|argument|option|parameter|header|setting|export named)|"(code|path)"):?[\s([]*$/i;
const NAMES_LAST = /^ (argument|property|option|field|is required|must|before init\w*)\b/;

const STATUS_NEXT =
  /\b(?:(status ?(?:code)?|http\S*|responded(?: with)?)|code|returned|failed with|error)\W{1,3}$/i;

const DATA_NEXT = /(=\(?|ENOTFOUND |EAI_AGAIN )$/;
const DATA = [
  /::|.{48}|^[a-fA-F:-]{6,}$|^[a-z]+_(?=.*[A-Z].*[A-Z])\w{12,}$/,
  /^localhost$|\.(com?|org|net|io|uk|de|fr|eu|jp|cn|dev|app|local|internal|test|example)$/,
  /\.(json|txt|csv|png|jpe?g|pdf|ya?ml|js|html|log)$/,
  /^((Mon|Tue|Wed|Thu|Fri|Sat|Sun)(\w*day)?|[AP]M|GMT|UTC)$/,
  /^(Jan|Feb|Mar|Apr|May|Ju[nl]|Aug|Sep|Oct|Nov|Dec)(\w*(ary|ber)|ch|il|[ey]|ust)?$/,
];

export function prepare(message: string): string {
  return message.replace(TRAILER, '').replace(/[“”«»]/g, '"');
}

/** Whether quoted text between these names something: a column, an option, a key in JSON. */
export function isRareName(before: string, after: string): boolean {
  return (after[0] === ':' && /[{,]\s*$/.test(before)) || NAMES_NEXT.test(before) || NAMES_LAST.test(after);
}

export function isStatus(word: string, before: string, after: string, onCue?: () => void): boolean {
  const cue = STATUS_NEXT.exec(before);
  if (!cue) return false;
  onCue?.();
  // After a weaker cue, "returned 500 rows" is a number like any other.
  return cue[1] ? /^[1-5]\d\d$/.test(word) : /^(4[0-2]|50)\d$/.test(word) && !/^ [a-z]+s\b/.test(after);
}

/** Data that holds no digit: hosts, file names, the words of a date, and ids with far more capitals than camelCase. */
export function isRareData(word: string, before: string): boolean {
  const looksRandom =
    word.length >= 16 && word.replace(/[^A-Z]/g, '').length * 3 > word.length && /[a-z]/.test(word);
  return looksRandom || DATA_NEXT.test(before) || DATA.some((shape) => shape.test(word));
}

/** An amount is one value, whatever its unit, its brackets or the plural after it. */
export function withoutUnits(masked: string): string {
  return masked
    .replace(/\s+/g, ' ')
    .replace(/#(=+| ?\([\w ]+ Time\)| ([kmg]b|bytes?|m?s|seconds?|minutes?|hours?|days?)\b)/gi, '#')
    .replace(/[[(<]#([ ,;:=+-]*#)*[\])>]/g, '#')
    .replace(/(# [a-z]{3,})s\b/g, '$1');
}
