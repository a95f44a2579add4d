import { SDKS } from './sdks.mjs';

const started = performance.now();
await SDKS[process.argv[2]]();
console.log(performance.now() - started);
process.exit();
