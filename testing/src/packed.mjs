import { execSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PNPM } from '../../scripts/pnpm.mjs';
import { cleanEnv } from './program.mjs';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a command line as a user would, under this Node, and with none of the settings of the npm script that runs us. */
export function shell(command, cwd, node = process.execPath) {
  const env = Object.fromEntries(
    Object.entries(cleanEnv()).filter(
      ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
    ),
  );
  try {
    return execSync(command, {
      cwd,
      env: { ...env, PATH: dirname(node) + delimiter + env.PATH },
      encoding: 'utf8',
      stdio: 'pipe',
    });
  } catch (error) {
    throw new Error(`${command} failed:\n${error.stdout}${error.stderr}`);
  }
}

/** Packs the built packages. Gives `of(...names)`, their tarballs as arguments for npm, and `remove`. */
export function pack() {
  const dir = mkdtempSync(join(tmpdir(), 'errtree-packed-'));
  shell(`${PNPM} --filter "./packages/*" pack --pack-destination "${dir}"`, ROOT);
  const tarball = (name) =>
    join(
      dir,
      readdirSync(dir).find((file) => file.startsWith(`errtree-${name}-`)),
    );
  return {
    of: (...names) => names.map((name) => `"${tarball(name)}"`).join(' '),
    remove: () => rmSync(dir, { recursive: true }),
  };
}
