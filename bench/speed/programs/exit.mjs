import { SDKS } from './sdks.mjs';

const [sdk, ending] = process.argv.slice(2);
await SDKS[sdk]();
console.log(performance.timeOrigin + performance.now());
if (ending === 'crash') throw new Error('crash');
process.exit();
