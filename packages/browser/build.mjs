import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { minify } from 'terser';
import { bundlePackage } from '../../scripts/bundle.mjs';

// Names that only errtree's own objects have. None may be an option, a field of a tree, or be shared between copies.
const INTERNAL =
  `above activeScope activeSpan activeTraceId className client cycle drain echo emit fields first gapAfter groupOf hash hold
  hurry labels links listening masked memo options outbox parent rank redactor refilledAt report request scope seen siblings signature stats steps
  text thrown time tokens top view views waiting`.split(/\s+/);

const core = (entry) => join(import.meta.dirname, `../core/src/${entry}.ts`);

// Core is inlined from source, so that the build can leave out what a page never meets.
await bundlePackage(import.meta.url, {
  inline: ['@errtree/core'],
  alias: { '@errtree/core': core('index'), '@errtree/core/platform': core('platform') },
  define: { PAGE_BUILD: 'true' },
  minifySyntax: true,
  mangleProps: new RegExp(`^(${INTERNAL.join('|')})$`),
});

// What a user's esbuild will not do: put constants in place, and turn functions into arrows, which are shorter.
const entry = join(import.meta.dirname, 'dist/index.js');
const compress = {
  inline: false,
  reduce_funcs: false,
  passes: 3,
  hoist_funs: true,
  unsafe_arrows: true,
  keep_fargs: false,
};
const tighten = async (source) =>
  (
    await minify(source, {
      module: true,
      ecma: 2022,
      compress,
      mangle: false,
      format: { beautify: true, preserve_annotations: true },
    })
  ).code;
// Fields that start as undefined, and internal ones that start as false, keep an object's shape for V8's sake, which a page need not pay for.
const hoisted = (await tighten(readFileSync(entry, 'utf8'))).replace(
  /^ +(\w+: void 0|[a-zA-Z]{1,2}: !1),?\n/gm,
  '',
);
const code = await tighten(
  hoisted.replace(/^(async )?function ([\w$]+)(\(.*?^\}|\(\) \{\})$/gms, 'var $2 = $1function $3;'),
);
writeFileSync(entry, code);

await build({
  absWorkingDir: import.meta.dirname,
  entryPoints: ['dist/index.js'],
  outfile: 'dist/errtree.min.js',
  bundle: true,
  minify: true,
  globalName: 'errtree',
  target: 'es2022',
});
