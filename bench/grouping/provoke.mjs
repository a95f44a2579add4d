// Copied into each deploy as its entry script. Runs the cases named as arguments, and prints what each threw.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { errorTree, explainFingerprint } from '@errtree/node';

async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { server, url: `http://127.0.0.1:${server.address().port}` };
}

const http = await listen((request, response) => {
  if (request.url === '/reset') request.socket.destroy();
  else if (request.url !== '/hang') response.writeHead(Number(request.url.slice(1, 4))).end('no');
});
const closed = [await listen(), await listen()];
for (const { server } of closed) server.close();
const given = { http: http.url, refused: closed.map(({ url }) => url) };

async function startDatabase() {
  const { PGlite } = await import('@electric-sql/pglite');
  const db = new PGlite();
  await db.exec(`create table users (id int primary key, email text unique, name text unique, age_group int check (age_group > 0));
    insert into users values (1, 'a', 'ann'), (2, 'b', 'bob');`);
  return db;
}

const results = {};
for (const { id, windows, needsDatabase } of JSON.parse(process.argv[2])) {
  if (needsDatabase) given.db ??= await startDatabase();
  const { default: run } = await import(`./src/${id}/case.mjs`);
  // Not awaited directly, or V8 would add this script to every stack.
  const { error } = await new Promise((resolve, reject) => {
    Promise.resolve(given)
      .then(run)
      .then(
        () => reject(new Error(`case ${id} did not throw`)),
        (error) => resolve({ error }),
      );
  });
  if (windows) {
    const root = pathToFileURL(dirname(import.meta.filename)).href;
    error.stack = error.stack
      .replaceAll(root, 'C:/sites/shop')
      .replace(/C:\/\S+/g, (path) => path.replaceAll('/', '\\'));
  }
  const { type, message } = errorTree(error);
  const { fingerprint, parts } = explainFingerprint(error);
  results[id] = {
    parts,
    keys: {
      errtree: fingerprint,
      'type + message': `${type} ${message}`,
      'raw stack': error.stack ?? message,
    },
  };
}
process.stdout.write(JSON.stringify(results), () => process.exit());
