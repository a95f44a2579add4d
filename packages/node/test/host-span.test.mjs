import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createApp, until } from '@errtree/testing/program';
import { startReceiver } from '@errtree/testing/receiver';
import { expect, test } from 'vitest';

const HOST = `import { capture, flush, init } from '@errtree/node';
import { trace } from '@opentelemetry/api';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { NodeSDK } from '@opentelemetry/sdk-node';
const sdk = new NodeSDK({ traceExporter: new OTLPTraceExporter(), metricReaders: [], logRecordProcessors: [], autoDetectResources: false });
sdk.start();
init({ crashTimeoutMs: 30_000 });
const span = trace.getTracer('app').startActiveSpan('request', (active) => {
  console.log(active.spanContext().spanId, capture(new Error('failed')));
  return active;
});\n`;

async function run(ending) {
  const receiver = await startReceiver();
  const app = createApp(HOST + ending);
  const { stdout } = await app.run({ endpoint: receiver.url });
  const [spanId, id] = stdout.trim().split(' ');
  return {
    spanId,
    events: receiver.events.filter((event) => event.id === id),
    spool: readdirSync(join(app.stateDir, 'spool')),
  };
}

test.each([
  ['shuts its SDK down', 'span.end(); await sdk.shutdown();'],
  ['shuts its SDK down and exits', 'span.end(); await sdk.shutdown(); process.exit();'],
  ['flushes errtree and exits', 'span.end(); await flush(30_000); process.exit();'],
  ['flushes errtree inside the span', 'await flush(); span.end(); await sdk.shutdown();'],
])("when the host %s, the event arrives once, on the host's span", async (_, ending) => {
  const { events, spanId, spool } = await run(ending);
  expect(events.map(({ span }) => span.spanId)).toEqual([spanId]);
  expect(spool).toEqual([]);
});

test.each([
  ['crashes before the span ends', `throw new Error('boom');`],
  ['exits before its exporter has run', 'span.end(); process.exit();'],
  ['ends without flushing', 'span.end();'],
  ['shuts its SDK down before the span ends', 'await sdk.shutdown(); span.end(); await flush(30_000);'],
  [
    'crowds it off the span',
    `for (let at = 0; at < 130; at++) span.addEvent('step'); span.end(); await flush(30_000);`,
  ],
])("when the host %s, the event arrives on a child of the host's span", async (_, ending) => {
  const { events, spanId, spool } = await run(ending);
  expect(events.map(({ span }) => span.parentSpanId)).toEqual([spanId]);
  expect(spool).toEqual([]);
});

test("an event on a host's span survives kill -9", async () => {
  const receiver = await startReceiver();
  const app = createApp({
    'main.mjs': `${HOST} process.kill(process.pid, 'SIGKILL');`,
    'next.mjs': `import { init } from '@errtree/node'; init({ crashTimeoutMs: 30_000 });`,
  });
  const { stdout } = await app.run({ endpoint: receiver.url });
  await app.run({ entry: 'next.mjs', endpoint: receiver.url });
  expect(receiver.events.map(({ span, id }) => `${span.parentSpanId} ${id}\n`)).toEqual([stdout]);
});

test("when the host's export fails, errtree takes the event over", async () => {
  const receiver = await startReceiver({
    respond: (request, response, accept) =>
      request.headers['user-agent'].includes('errtree') ? accept() : response.writeHead(500).end(),
  });
  createApp(`${HOST} span.end(); setInterval(() => {}, 1000);`).start({
    endpoint: receiver.url,
    env: { OTEL_BSP_SCHEDULE_DELAY: '10' },
  });
  await until(() => receiver.events.length > 0);
  expect(receiver.events).toMatchObject([{ message: 'failed', count: 1 }]);
});

test('a span whose event is sampled out is still marked, and a warning marks none as failed', async () => {
  const receiver = await startReceiver();
  await createApp(`${HOST} span.end();
    const within = (name, action) => trace.getTracer('app').startActiveSpan(name, (active) => { action(); active.end(); });
    for (let at = 0; at < 30; at++) within('repeat', () => capture('again'));
    within('warned', () => capture('careful', { severity: 'warning' }));
    await sdk.shutdown();`).run({ endpoint: receiver.url });
  const named = (wanted) => receiver.spans.filter(({ name }) => name === wanted);
  expect(named('repeat').map(({ status, attributes }) => [status.code, attributes['error.type']])).toEqual(
    Array(30).fill([2, 'string']),
  );
  expect(named('repeat').filter(({ events }) => events.length > 0)).toHaveLength(10);
  expect(named('warned')).toMatchObject([{ status: { code: 0 }, events: [{ name: 'exception' }] }]);
});

test('more errors under one span than it can hold all arrive', async () => {
  const receiver = await startReceiver();
  await createApp(`${HOST} span.end();
    trace.getTracer('app').startActiveSpan('batch', (active) => {
      for (let at = 0; at < 300; at++) capture({ message: 'x', code: at + 1 });
      active.end();
    });
    await sdk.shutdown();`).run({ endpoint: receiver.url });
  expect(receiver.events).toHaveLength(301);
});
