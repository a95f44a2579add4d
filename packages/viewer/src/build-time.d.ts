/** The package's version, put in by the build. */
declare const ERRTREE_VERSION: string;
