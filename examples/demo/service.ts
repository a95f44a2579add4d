// A small shop whose every route fails for real.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { setImmediate } from 'node:timers/promises';
import { addSuppressed, capture, flush, init } from '@errtree/node';
import { trace } from '@opentelemetry/api';

init({ serviceName: 'checkout', release: '1.4.2', environment: 'demo', tracing: true });

/** A port on which nothing listens. */
const deadPort = Number(process.env.DEAD_PORT);

class CheckoutError extends Error {}
class DatabaseError extends Error {}

function traced<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  return trace.getTracer('shop').startActiveSpan(name, async (span) => {
    // As real I/O would.
    await setImmediate();
    return await work().finally(() => span.end());
  });
}

async function loadCart(cartId: string) {
  try {
    await traced(
      'connect',
      () =>
        new Promise((resolve, reject) =>
          connect(deadPort, '127.0.0.1').on('connect', resolve).on('error', reject),
        ),
    );
  } catch (cause) {
    const error = new DatabaseError('cannot reach postgres://shop:hunter2@db/shop', { cause });
    await traced('read backup', () => readFile(`backup/${cartId}.json`)).catch((failure) =>
      addSuppressed(error, failure),
    );
    throw error;
  }
}

async function checkout(cartId: string) {
  try {
    await traced('load cart', () => loadCart(cartId));
  } catch (cause) {
    throw Object.assign(new CheckoutError(`checkout of cart ${cartId} failed`, { cause }), { cartId });
  }
}

const failsToClose = (name: string) => ({
  [Symbol.dispose]() {
    throw new Error(`could not release the ${name}`);
  },
});

async function exportOrders() {
  using _lock = failsToClose('lock');
  using _file = failsToClose('export file');
  throw new RangeError('order 88 has a negative total');
}

async function findRate() {
  const fromApi = async () => await fetch(`http://127.0.0.1:${deadPort}/rates`);
  const fromCache = async () => JSON.parse('<html>');
  await Promise.any([traced('rates API', fromApi), traced('rates cache', fromCache)]);
}

async function priceOf(sku: number) {
  throw new TypeError(`product ${sku} has no price`);
}

const STORM = 10_000;
const ROUTES: Record<string, () => Promise<unknown>> = {
  '/checkout': () => checkout('c-4711'),
  '/export': exportOrders,
  '/rates': findRate,
  async '/catalogue'() {
    await setImmediate();
    for (let sku = 1; sku <= STORM; sku++) await priceOf(sku).catch(capture);
  },
};

const server = createServer(async (request, response) => {
  const route = ROUTES[request.url ?? ''];
  if (!route) return void response.end(String(await flush(30_000)));
  await traced(`GET ${request.url}`, () =>
    route().catch((error) => {
      response.statusCode = 500;
      capture(error, { attributes: { 'http.route': request.url } });
    }),
  );
  response.end();
}).listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`));
