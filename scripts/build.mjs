// Builds every package and the root package, or only the packages named as arguments.
import { PACKAGES } from './packages.mjs';

const named = PACKAGES.filter((name) => process.argv.includes(name));
for (const name of named.length > 0 ? named : PACKAGES) await import(`../packages/${name}/build.mjs`);
if (named.length === 0) await import('./assemble.mjs');
