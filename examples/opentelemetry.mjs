// An app with its own OpenTelemetry: the event lands on the active span.
import { capture, init } from '@errtree/node';
import { trace } from '@opentelemetry/api';
import { NodeSDK } from '@opentelemetry/sdk-node';

const sdk = new NodeSDK({ serviceName: 'checkout', metricReaders: [], logRecordProcessors: [] });
sdk.start();
init({ serviceName: 'checkout' });

trace.getTracer('shop').startActiveSpan('charge card', (span) => {
  console.log('incident', capture(new Error('card declined')));
  span.end();
});
await sdk.shutdown();
