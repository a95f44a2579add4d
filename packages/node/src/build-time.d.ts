/** The package's version, put in by the build. */
declare const ERRTREE_VERSION: string;

/** A module bundled into a string, to be run by `startThread`. */
declare module '*?thread' {
  const source: string;
  export default source;
}
