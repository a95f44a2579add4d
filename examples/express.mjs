// A failed route is captured, and the caller gets the incident id and nothing else.
import { init } from '@errtree/node';
import { captureErrors } from '@errtree/node/express';
import express from 'express';

init({ serviceName: 'checkout' });

const app = express();
app.get('/orders/:id', (request) => {
  throw new Error(`order ${request.params.id} is corrupt`);
});
app.use(captureErrors({ respond: true }));

const server = app.listen(0, '127.0.0.1', async () => {
  console.log(await (await fetch(`http://127.0.0.1:${server.address().port}/orders/7`)).text());
  server.close();
});
