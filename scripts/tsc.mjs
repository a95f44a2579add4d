import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

export const compiler = join(
  dirname(createRequire(import.meta.url).resolve('typescript/package.json')),
  'bin/tsc',
);

/** Runs the TypeScript compiler, and ends the process if it reports errors. */
export function tsc(...args) {
  try {
    execFileSync(process.execPath, [compiler, ...args], { stdio: 'inherit' });
  } catch {
    process.exit(1);
  }
}
