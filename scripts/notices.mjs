import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Writes the licences of the packages that the files in `inputs` belong to, since a bundle redistributes them. */
export function writeNotices(dist, inputs) {
  const folders = inputs.flatMap(
    (input) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(input)?.[0] ?? [],
  );
  const byLicence = new Map();
  for (const folder of [...new Set(folders)].sort()) {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const licence = readFileSync(join(folder, 'LICENSE'), 'utf8');
    byLicence.set(licence, [...(byLicence.get(licence) ?? []), `${name} ${version}`]);
  }
  const sections = [...byLicence].map(
    ([licence, names]) => `This package bundles:\n${names.join('\n')}\n\n${licence}`,
  );
  writeFileSync(join(dist, 'THIRD-PARTY-NOTICES'), sections.join('\n\n'));
}
