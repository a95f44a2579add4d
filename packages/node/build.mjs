import { dirname, join } from 'node:path';
import { bundlePackage } from '../../scripts/bundle.mjs';
import { writeNotices } from '../../scripts/notices.mjs';
import { threadSources } from '../../scripts/thread-sources.mjs';

const inputs = [];
const { metafile } = await bundlePackage(import.meta.url, {
  platform: 'node',
  mainFields: ['module', 'main'],
  conditions: ['module'],
  // The API is made for living in several copies, and loading its many files would double the start-up time.
  inline: ['@opentelemetry/api'],
  plugins: [threadSources(inputs)],
});

const folder = dirname(import.meta.filename);
writeNotices(join(folder, 'dist'), [
  ...inputs,
  ...Object.keys(metafile.inputs).map((input) => join(folder, input)),
]);
