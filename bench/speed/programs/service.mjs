import { createServer } from 'node:http';
import { FAILURES } from './failures.mjs';
import { SDKS } from './sdks.mjs';

const { report } = await SDKS[process.argv[2]]();
let id = 0;
const server = createServer((_, response) => {
  report(FAILURES.repeat(id++));
  response.statusCode = 500;
  response.end('failed');
}).listen(0, '127.0.0.1', () => console.log(server.address().port));
