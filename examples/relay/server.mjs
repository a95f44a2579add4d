// Builds a page with Vite, serves it, and relays its errors with their original file and line. Open it and press Pay.
import { once } from 'node:events';
import { join } from 'node:path';
import { init } from '@errtree/node';
import { createRelay } from '@errtree/node/relay';
import express from 'express';
import { build } from 'vite';

init({ serviceName: 'shop-server' });

const dist = join(import.meta.dirname, 'dist');
await build({ root: import.meta.dirname, logLevel: 'warn', build: { sourcemap: 'hidden' } });

const app = express();
const server = app.listen(0, '127.0.0.1');
await once(server, 'listening');
const origin = `http://127.0.0.1:${server.address().port}`;

app.use('/errors', createRelay({ serviceName: 'shop-web', origins: [origin], sourceMaps: dist }));
// The maps are for the relay alone.
app.get(/\.map$/, (_request, response) => response.sendStatus(404));
app.use(express.static(dist));
console.log(origin);
