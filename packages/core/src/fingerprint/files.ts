import { boundedMap, detached } from '../bounded-map.js';

/** A folder that a deploy makes, and everything above it. */
const DEPLOY_FOLDER =
  /^(.*\/)?((releases?|deploy(ment)?s?|builds)\/[^/]*\d[^/]*|(release|deploy)[-_][^/]+|[^/]*(\d{6}|\d\.\d+\.\d|[\da-f]{12})[^/]*)\//;
/** Where systems keep applications. Their names would otherwise pass for a project's own folders. */
const SYSTEM_FOLDER =
  /^\/(usr\/(local\/)?(src|lib)|var\/lib|home\/[^/]+\/(build|apps)|(srv|opt)\/apps)\/[^/]+\//;
/** The first folder that belongs to the project, wherever it was put. */
const PROJECT_FOLDER = /(?:^|\/)((?:src|dist|lib|build|packages|apps|\.next|\.output)\/.*)/;
const NOT_A_MODULE =
  /^(app|srv|opt|www|tmp|task|code|home|root|work(space|dir)?|current|blue|green|prod(uction)?|staging)$/;

const WORDS = /^(?:[a-z]{2,}|[A-Z][a-z]{2,})(?:[A-Z][a-z]+|[-_][a-z]+)*\d?$/;

let appRoot: string | undefined;
let names = /* @__PURE__ */ boundedMap<string>(512);

function pathOf(file: string): string {
  return file
    .replace(/\\/g, '/')
    .replace(/^(blob:)?[\w-]+:\/\/[^/]*|[?#].*/g, '')
    .replace(/^\/?[a-z]:\//i, '/')
    .replace(/%20/g, ' ');
}

/** Tells fingerprints which folder is the application's, on platforms that know. */
export function setAppRoot(folder: string | undefined): void {
  appRoot = folder && `${pathOf(folder).replace(/\/$/, '')}/`;
  names = boundedMap(512);
}

export function isPageUrl(file: string): boolean {
  return /^(https?|blob):/.test(file);
}

function withinProject(path: string): string {
  if (appRoot && appRoot !== '/' && path.startsWith(appRoot))
    return path.slice(appRoot.length).replace(DEPLOY_FOLDER, '');
  if (path.includes('/./')) return path.slice(path.indexOf('/./') + 3);
  const rest = path.replace(SYSTEM_FOLDER, '').replace(DEPLOY_FOLDER, '');
  if (rest[0] !== '/') return PROJECT_FOLDER.exec(rest)?.[1] ?? rest.replace(/^(\.+\/)+/, '');
  // With no landmark, the parent folder is the best guess at what tells two files of one name apart.
  const [base = '', parent = ''] = rest.split('/').reverse();
  const isModule = /^[a-z]{3,}$/.test(parent) && !NOT_A_MODULE.test(parent);
  return PROJECT_FOLDER.exec(rest)?.[1] ?? (isModule ? `${parent}/${base}` : base);
}

function withoutContentHash(path: string): string {
  // In these folders a bundler put the hash there, even if it happens to read like a word.
  const isAsset = /(^|\/)(assets|chunks)\/[^/]*$/.test(path);
  return path
    .replace(/\.[cm]?[jt]sx?$/, '')
    .replace(/(^|[/.-])(?=[a-f]*\d|[a-f]{8})[\da-f]{6,}(?=$|[/.-])/g, '')
    .replace(/[.-]([\w-]{8}|\w{9,24})(?=(\.min|\.chunk)?$)/, (suffix, word: string) =>
      WORDS.test(word) && !(isAsset && word.length === 8) ? suffix : '',
    );
}

/** A file's name as it is in every deploy: no host, deploy folder, content hash or extension. */
export function stableFileName(file: string): string {
  const known = names.get(file);
  if (known !== undefined) return known;
  const path = pathOf(file);
  // A page's folders may be versions, and an inline script has the address of the page, ids and all.
  const local = isPageUrl(file)
    ? path.replace(/\/([^/\d]*\d[^/]*(?=\/)|[\d-]+$|[\da-f-]{36}$)/g, '').slice(1)
    : withinProject(path);
  return names.set(file, detached(withoutContentHash(local)));
}

/** The package that a file belongs to, if it is a dependency's. */
export function packageOf(file: string): string | undefined {
  const at = file.lastIndexOf('node_modules');
  if (at < 0) return undefined;
  return /^node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file.slice(at).replace(/\\/g, '/'))?.[1];
}
