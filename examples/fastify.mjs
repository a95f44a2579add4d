// A failed route is captured, and the app's own handler answers with the same incident id.
import { capture, init } from '@errtree/node';
import { captureErrors } from '@errtree/node/fastify';
import fastify from 'fastify';

init({ serviceName: 'checkout' });

const app = fastify();
await app.register(captureErrors);
app.setErrorHandler((error, _request, reply) => reply.code(500).send({ incident: capture(error) }));
app.get('/orders/:id', async (request) => {
  throw new Error(`order ${request.params.id} is corrupt`);
});

console.log((await app.inject('/orders/7')).body);
