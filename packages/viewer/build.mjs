import { build } from 'esbuild';
import { bundlePackage } from '../../scripts/bundle.mjs';

await bundlePackage(import.meta.url, { platform: 'node', entryPoints: ['src/cli.ts'] });
await build({
  absWorkingDir: import.meta.dirname,
  entryPoints: ['index.html', 'main.ts', 'style.css'].map((name) => `src/page/${name}`),
  outdir: 'dist/page',
  loader: { '.html': 'copy' },
  bundle: true,
  format: 'esm',
  target: 'es2022',
});
