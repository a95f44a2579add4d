import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { findNode } from '@errtree/testing/tools';
import { transformSync } from 'esbuild';
import unusual from './unusual-pairs.mjs';
import usual from './usual-pairs.mjs';

const variant = (text, side) => text.replace(/⟨(.*?)¦(.*?)⟩/gs, (...found) => found[1 + side]);

/** Writes one deploy, and runs its cases in one process. Both variants get the same folder unless a pair says otherwise. */
function runDeploy(scratch, side, { folder = 'shop', node = 20, flags = [] }, pairs) {
  const root = join(scratch, folder);
  rmSync(root, { recursive: true, force: true });
  mkdirSync(root, { recursive: true });
  symlinkSync(join(import.meta.dirname, '../node_modules'), join(root, 'node_modules'), 'junction');
  writeFileSync(join(root, 'package.json'), '{}');
  cpSync(join(import.meta.dirname, 'provoke.mjs'), join(root, 'main.mjs'));

  const cases = pairs.map(({ id, files, second }) => {
    const { build, windows } = side === 1 ? second : {};
    for (const [name, template] of Object.entries(files)) {
      const path = join(root, 'src', id, variant(name, side));
      const text = variant(template, side);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, build ? transformSync(text, build).code : text);
    }
    return { id, windows, needsDatabase: files['case.mjs'].includes('given.db') };
  });
  const args = [...flags, join(root, 'main.mjs'), JSON.stringify(cases)];
  return JSON.parse(execFileSync(findNode(node), args, { env: {}, maxBuffer: 1e8 }));
}

/** Really runs both variants of each pair. Gives each pair the methods that got it `wrong`, and both sides' parts. */
export function scoreCorpus() {
  const pairs = [...usual, ...unusual].map((pair, index) => ({ ...pair, id: `case${index}` }));
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'errtree-grouping-')));
  const settingOf = ({ second: { folder, node, flags } }) => JSON.stringify({ folder, node, flags });
  try {
    const first = runDeploy(scratch, 0, {}, pairs);
    const second = {};
    for (const setting of new Set(pairs.map(settingOf))) {
      Object.assign(
        second,
        runDeploy(
          scratch,
          1,
          JSON.parse(setting),
          pairs.filter((pair) => settingOf(pair) === setting),
        ),
      );
    }
    return pairs.map((pair) => {
      const [a, b] = [first[pair.id], second[pair.id]];
      const wrong = Object.keys(a.keys).filter((method) => (a.keys[method] === b.keys[method]) !== pair.same);
      return { ...pair, wrong, parts: [a.parts, b.parts] };
    });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
