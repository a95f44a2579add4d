import { bundlePackage } from '../../scripts/bundle.mjs';

await bundlePackage(import.meta.url);
