// An app with no tracing yet: errtree starts the SDK. Instrumentations patch only what is loaded after it.
const { capture, init } = require('@errtree/node');
const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http');

init({ serviceName: 'checkout', tracing: { instrumentations: [new HttpInstrumentation()] } });

const server = require('node:http').createServer((_request, response) => {
  response.writeHead(500, { connection: 'close' }).end(capture(new Error('out of stock')));
});
server.listen(0, '127.0.0.1', async () => {
  const response = await fetch(`http://127.0.0.1:${server.address().port}/orders`);
  console.log('incident', await response.text());
  server.close();
});
