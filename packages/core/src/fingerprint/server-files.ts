// Where an application lies on a server's disk, so that this part of a path can be left out.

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

/** A path or file URL of any system, written the POSIX way. */
export function posixPath(file: string): string {
  return file
    .replace(/\\/g, '/')
    .replace(/^[\w-]+:\/\/[^/]*|[?#].*/g, '')
    .replace(/^\/?[a-z]:\//i, '/')
    .replace(/%20/g, ' ');
}

function below(folder: string | undefined, path: string): string | undefined {
  const isBelow = folder && folder !== '/' && path.startsWith(folder);
  return isBelow ? path.slice(folder.length).replace(DEPLOY_FOLDER, '') : undefined;
}

/** The part of a path that is the same in every deploy. Both folders end in a slash. */
export function withinProject(
  path: string,
  appRoot: string | undefined,
  entryFolder: string | undefined,
): string {
  const known = below(appRoot, path);
  if (known) return known;
  if (path.includes('/./')) return path.slice(path.indexOf('/./') + 3);
  const rest = path.replace(SYSTEM_FOLDER, '').replace(DEPLOY_FOLDER, '');
  const guessed = PROJECT_FOLDER.exec(rest)?.[1] ?? below(entryFolder, path);
  if (guessed || rest[0] !== '/') return guessed ?? rest.replace(/^(\.+\/)+/, '');
  // With no landmark, the parent folder is the best guess at what tells two files of one name apart.
  const [base = '', parent = ''] = rest.split('/').reverse();
  return /^[a-z]{3,}$/.test(parent) && !NOT_A_MODULE.test(parent) ? `${parent}/${base}` : base;
}

/** The package that a file belongs to, if it is a dependency's. */
export function packageOf(file: string): string | undefined {
  const at = file.lastIndexOf('node_modules');
  return at < 0 ? undefined : /^node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(posixPath(file.slice(at)))?.[1];
}
