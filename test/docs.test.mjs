import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { compiler } from '../scripts/tsc.mjs';
import { ROOT } from '../testing/src/packed.mjs';
import { createApp } from '../testing/src/program.mjs';

const names = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (name) => readFileSync(join(ROOT, name), 'utf8');

test('every code sample compiles against the built packages', () => {
  const samples = names.flatMap((name) =>
    [...textOf(name).matchAll(/^```[jt]s\n(.*?)^```/gms)].map(([, code], at) => [`${name}.${at}.mts`, code]),
  );
  const { dir } = createApp(Object.fromEntries(samples));
  // Express ships no types, so its import is `any`.
  const options =
    '--noEmit --strict --noImplicitAny false --skipLibCheck --module nodenext --types node --typeRoots';
  const args = [
    compiler,
    ...options.split(' '),
    join(ROOT, 'node_modules/@types'),
    ...samples.map(([file]) => file),
  ];
  expect(samples.length).toBeGreaterThan(10);
  expect(spawnSync(process.execPath, args, { cwd: dir, encoding: 'utf8' })).toMatchObject({
    stdout: '',
    status: 0,
  });
});

test.each(names)('the links in %s lead somewhere', (name) => {
  const anchorsOf = (file) =>
    [...textOf(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...textOf(name).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const file = path ? join(dirname(name), path) : name;
    return !existsSync(join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README lists every page', () => {
  expect(names.slice(1).filter((name) => !textOf('README.md').includes(`(${name})`))).toEqual([]);
});
