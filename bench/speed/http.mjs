import { once } from 'node:events';
import { connect } from 'node:net';
import { median } from './harness.mjs';

export const title = 'A node:http service that fails on every request';

const CONNECTIONS = 16;
const REQUEST = 'GET / HTTP/1.1\r\nHost: bench\r\n\r\n';

/** Raw sockets, because an HTTP client would be slower than the service that it measures. */
async function load(port, seconds) {
  const end = performance.now() + seconds * 1000;
  let answers = 0;
  const connection = () => {
    const socket = connect(port, '127.0.0.1', () => socket.write(REQUEST));
    socket.on('data', (data) => {
      if (!data.includes('failed')) return;
      answers++;
      if (performance.now() < end) socket.write(REQUEST);
      else socket.destroy();
    });
    return once(socket, 'close');
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, connection));
  return answers / seconds;
}

export async function run(backend) {
  const rates = { none: [], errtree: [], Sentry: [] };
  for (let round = 0; round < 3; round++) {
    for (const [sdk, list] of Object.entries(rates)) {
      const service = backend.start('service', [sdk]);
      const port = Number(await once(service.stdout, 'data'));
      await load(port, 1);
      list.push(await load(port, 3));
      service.kill();
      await once(service, 'close');
    }
  }
  return [
    ['SDK', 'Requests a second'],
    ...Object.entries(rates).map(([sdk, list]) => [sdk, median(list).toFixed(0)]),
  ];
}
