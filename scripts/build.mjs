// Builds every package, or those named as arguments, by running its build.mjs.
import { existsSync } from 'node:fs';

const PACKAGES = ['core', 'node', 'browser', 'viewer'];
const named = PACKAGES.filter((name) => process.argv.includes(name));

for (const name of named.length > 0 ? named : PACKAGES) {
  const script = new URL(`../packages/${name}/build.mjs`, import.meta.url);
  if (existsSync(script)) await import(script);
}
