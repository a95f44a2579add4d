// `guard` captures at a boundary, `withContext` says which job it was, and the failure counts once however it travels.
import { capture, guard, init, withContext } from '@errtree/node';

init({ serviceName: 'mailer', ignore: ['AbortError'] });

class Mailer {
  #host = 'smtp.internal';
  async send() {
    throw new Error(`${this.#host} refused the message`);
  }
}
const mailer = guard(new Mailer());

await withContext({ jobId: 'j-17' }, async () => {
  try {
    await mailer.send();
  } catch (error) {
    console.log('incident', capture(error));
  }
});
