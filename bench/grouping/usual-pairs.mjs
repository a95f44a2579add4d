// Model-labelled pairs for each thing that must and must not change a fingerprint.
import { AXIOS, different, FS, failing, ORM, same, saying, ZOD } from './pair.mjs';

const LAYERS = `function parse(text) { throw new Error('bad row'); }
function load() { parse(''); }
export default function run() { load(); }`;
const ASYNC = `async function query() { throw new Error('no rows'); }
export default async function run() { await query(); }`;
const WALK = (depth) => `function walk(n) { if (n === 0) throw new Error('leaf is empty'); walk(n - 1); }
export default function run() { walk(${depth}); }`;
const library = (body) => ({
  'case.mjs': failing(
    'get();',
    `import { get } from './node_modules/.pnpm/kv@⟨1.2.0¦2.0.1⟩/node_modules/kv/index.mjs';`,
  ),
  'node_modules/.pnpm/kv@⟨1.2.0¦2.0.1⟩/node_modules/kv/index.mjs': body,
});
const inFiles = (path) => ({ 'case.mjs': `export { default } from './${path}';`, [path]: LAYERS });

export default [
  same('moved lines', `⟨¦\n\n// new\n⟩${LAYERS}`),
  same('another deploy folder', LAYERS, { folder: 'elsewhere/shop-green' }),
  same('a release folder', ASYNC, { folder: 'releases/20261218120000' }),
  same('a folder with spaces and brackets', LAYERS, { folder: 'My Apps (x86)/shop' }),
  same('Windows paths', LAYERS, { windows: true }),
  same('a hex content hash', inFiles('main.⟨3f2a9c1b¦88e0d7aa⟩.mjs')),
  same("Vite's content hash", inFiles('index-⟨BxK3_a9Z¦Dq-wPkLm⟩.mjs')),
  same("esbuild's chunk hash", inFiles('chunk-⟨PC2XS74S¦UMRWQZTK⟩.mjs')),
  same("a dependency's version", library(`export function get() { ⟨¦\n\n⟩throw new Error('closed'); }`)),
  same(
    "a dependency's internals",
    library(
      `function ⟨read¦fetchKey⟩() { throw new Error('closed'); } export function get() { ⟨read()¦[0].forEach(fetchKey)⟩; }`,
    ),
  ),
  same('recursion depth', WALK('⟨2¦40⟩')),
  same(
    'mutual recursion depth',
    `function even(n) { if (n <= 0) throw new Error('bottom'); odd(n - 1); } function odd(n) { even(n - 1); } export default function run() { even(⟨2¦30⟩); }`,
  ),
  same(
    'an overflow in a mutual recursion',
    `function a(n) { return b(n) + 1; } function b(n) { return a(n) + 1; } export default function run() { ⟨a¦b⟩(0); }`,
  ),
  same(
    'recursion through a callback',
    `function visit(n) { if (!n) throw new Error('leaf'); [n - 1].forEach((next) => visit(next)); } export default function run() { visit(⟨1¦9⟩); }`,
  ),
  same('async functions compiled down', ASYNC, { build: { target: 'es2016' } }),
  same(
    'a runtime frame between',
    `function check() { throw new Error('bad'); } export default function run() { ⟨check()¦[1].map(check)⟩; }`,
  ),
  same('a larger stackTraceLimit', WALK(30), { flags: ['--stack-trace-limit=100'] }),
  same(
    'a larger stackTraceLimit, through a library',
    failing(`z.object({ a: z.string() }).parse({});`, ZOD),
    { flags: ['--stack-trace-limit=100'] },
  ),
  ...[22, 24].flatMap((node) => [
    same(`Node ${node}: a plain throw`, LAYERS, { node }),
    same(`Node ${node}: a missing file`, failing(`fs.readFileSync('/no/such');`, FS), { node }),
    same(`Node ${node}: a refused fetch`, failing('await fetch(given.refused[0]);'), { node }),
    same(`Node ${node}: bad JSON`, failing(`JSON.parse('{a');`), { node }),
    same(`Node ${node}: a wrong argument`, failing('fs.readFileSync({});', FS), { node }),
    same(`Node ${node}: a bad URL`, failing(`new URL('x');`), { node }),
    same(
      `Node ${node}: a missing module`,
      failing(`createRequire(import.meta.url)('left-pad');`, `import { createRequire } from 'node:module';`),
      { node },
    ),
    same(
      `Node ${node}: a timeout`,
      failing('await fetch(given.http + "/hang", { signal: AbortSignal.timeout(20) });'),
      { node },
    ),
  ]),
  same(
    'order of members',
    failing(
      `await Promise.any([⟨a(), b()¦b(), a()⟩]);`,
      `async function a() { throw new Error('a'); } async function b() { throw new Error('b'); }`,
    ),
  ),
  same(
    'number of like members',
    failing(
      `await Promise.any(Array.from({ length: ⟨2¦700⟩ }, one));`,
      `async function one(_, at) { throw new Error('shard ' + at + ' is down'); }`,
    ),
  ),
  ...[
    ['a number', 'order ⟨17¦90412⟩ not found'],
    ['an amount', 'balance ⟨-3.50¦1,204.00⟩ is too low'],
    ['a UUID', 'no job ⟨3f2b8c1e-9d4a-4f6b-8e2d-0a1b2c3d4e5f¦b7e1aaaa-ffff-4ddd-9ccc-abcdefabcdef⟩'],
    ['an ObjectId', 'no doc ⟨507f1f77bcf86cd799439011¦65a1b2c3d4e5f60718293a4b⟩'],
    ['a ULID', 'event ⟨01ARZ3NDEKTSV4RRFFQ69G5FAV¦01BX5ZZKBKACTAV9WEVGEMMVRY⟩ is late'],
    ['a nanoid', 'no link ⟨V1StGXR8_Z5jdHi6B-myT¦IRFa-VaYbbWxQzpLmKjHg⟩'],
    ['a prefixed id', 'no customer ⟨cus_9s6XKzkNRiz8i3¦cus_NffrFeUfNVHib⟩'],
    ['an address', 'peer ⟨10.0.0.7:5432¦[fe80::1]:6432⟩ is gone'],
    ['an e-mail address', '⟨ann@example.com¦b.c@mail.example.org⟩ has bounced'],
    ['a URL', 'GET ⟨https://a.example/x?y=1¦http://b.example/users/ann⟩ failed'],
    ['a path', 'cannot lock ⟨/var/data/a¦C:\\\\Temp\\\\b.tmp⟩'],
    ['a date', 'expired on ⟨2026-01-02T03:04:05Z¦Tue, 03 Nov 2026 10:00:00 GMT⟩'],
    ['quoted input', 'no plan named "⟨gold¦the big one⟩"'],
    ['a plural', '⟨1 item¦3 items⟩ could not be saved'],
  ].map(([name, message]) => same(`${name} in the message`, saying(`'${message}'`))),
  same('fs: two missing files', failing(`await fs.promises.readFile('/no/⟨a.txt¦other/b⟩');`, FS)),
  same(
    'net: two refused ports',
    failing(
      `await once(connect(new URL(given.refused[⟨0¦1⟩]).port, '127.0.0.1'), 'connect');`,
      `import { connect } from 'node:net'; import { once } from 'node:events';`,
    ),
  ),
  same('fetch: two refused ports', failing('await fetch(given.refused[⟨0¦1⟩]);')),
  same(
    'pg: two refused ports',
    failing(
      `await new pg.Client({ host: '127.0.0.1', port: new URL(given.refused[⟨0¦1⟩]).port }).connect();`,
      `import pg from 'pg';`,
    ),
  ),
  same('JSON: two bad inputs', failing(`JSON.parse('⟨<html>¦{"a":⟩');`)),
  same('axios: one status, two URLs', failing(`await axios.get(given.http + '/500/⟨a¦b⟩');`, AXIOS)),
  same('axios: two timeouts', failing(`await axios.get(given.http + '/hang', { timeout: ⟨10¦25⟩ });`, AXIOS)),
  same('zod: two bad values', failing(`z.object({ email: z.email() }).parse({ email: '⟨ann¦x y⟩' });`, ZOD)),
  same('zod: two positions in a list', failing(`z.array(z.string()).parse([⟨1¦'a', 'b', 2⟩]);`, ZOD)),
  same('SQL: two duplicate values', failing(`await given.db.query('insert into users values (⟨1¦2⟩)');`)),
  same('SQL: two bad numbers', failing(`await given.db.query("select '⟨abc¦x y⟩'::int");`)),
  same(
    'ORM: two duplicate values',
    failing(
      `await drizzle(given.db).insert(users).values({ id: 9, email: '⟨a¦b⟩', name: '⟨some one¦else⟩' });`,
      ORM,
    ),
  ),
  same('a missing index of a list', failing('let list; list[⟨0¦12⟩];')),

  different(
    'two throws in one function',
    failing(`if (⟨true¦false⟩) throw new Error('cart is empty'); throw new Error('cart is locked');`),
  ),
  different(
    'two callers of one helper',
    `function need() { throw new Error('missing'); } function user() { need(); } function order() { need(); } export default function run() { ⟨user¦order⟩(); }`,
  ),
  different(
    'two async callers of one helper',
    `async function get() { await 0; throw new Error('missing'); } async function user() { await get(); } async function order() { await get(); } export default async function run() { await ⟨user¦order⟩(); }`,
  ),
  different(
    'one method name in two classes',
    `function need() { throw new Error('missing'); } class Users { save() { need(); } } class Orders { save() { need(); } } export default function run() { new ⟨Users¦Orders⟩().save(); }`,
  ),
  different(
    'two anonymous handlers in one file',
    `function need() { throw new Error('missing'); } const routes = [() => need(), () => need()]; export default function run() { (0, routes[⟨0¦1⟩])(); }`,
  ),
  different('two files with one base name', inFiles('⟨users¦orders⟩/index.mjs')),
  different('two files with one base name and parent', inFiles('⟨users¦orders⟩/lib/index.mjs')),
  different('two versions of an API', inFiles('api/⟨v1¦v2⟩/users.mjs')),
  different('two files with a long last word', inFiles('user-⟨settings¦profiles⟩.mjs')),
  different('another class', failing(`throw new ⟨TypeError¦RangeError⟩('bad');`)),
  different(
    'another nameless subclass',
    failing(`throw new ⟨Gone¦Late⟩('bad');`, 'class Gone extends Error {} class Late extends Error {}'),
  ),
  different('another code', failing(`throw Object.assign(new Error('failed'), { code: '⟨E100¦E200⟩' });`)),
  different(
    'another status field',
    failing(`throw Object.assign(new Error('failed'), { statusCode: ⟨502¦503⟩ });`),
  ),
  different('another status in the message', saying(`'upstream answered HTTP ⟨404¦500⟩'`)),
  different('another property', failing('let user; user.⟨name¦email⟩;')),
  different('another numbered property', failing('let user; user.⟨line1¦line2⟩;')),
  different('another missing function', failing('const api = {}; api.⟨save¦load⟩();')),
  different('another missing variable', failing('⟨config¦settings⟩;')),
  different('another missing module', failing(`await import('⟨left-pad¦is-odd⟩');`)),
  different(
    'one wrapper over two causes',
    failing(`throw new Error('failed', { cause: new Error('⟨disk is full¦lock is held⟩') });`),
  ),
  different(
    'two wrappers over one cause',
    failing(`throw new Error('⟨save¦load⟩ failed', { cause: new Error('disk is full') });`),
  ),
  different(
    'a wrapper and its cause',
    failing(`const cause = new Error('full'); throw ⟨cause¦new Error('failed', { cause })⟩;`),
  ),
  different('another member', failing(`throw new AggregateError([new Error('a'), new Error('⟨b¦c⟩')]);`)),
  different(
    'a suppressed error',
    failing(
      `throw ⟨new Error('x')¦addSuppressed(new Error('x'), new Error('rollback failed'))⟩;`,
      `import { addSuppressed } from '@errtree/node';`,
    ),
  ),
  different('two thrown strings', failing(`throw '⟨not found¦not allowed⟩';`)),
  different('fs: missing, or a folder', failing(`fs.readFileSync('⟨/no/such¦/⟩');`, FS)),
  different('fs: two operations', failing(`await fs.promises.⟨readFile¦stat⟩('/no/such');`, FS)),
  different('fetch: refused, or reset', failing(`await fetch(⟨given.refused[0]¦given.http + '/reset'⟩);`)),
  different('axios: two statuses', failing(`await axios.get(given.http + '/⟨500¦503⟩');`, AXIOS)),
  different(
    'axios: two callers',
    `${AXIOS} async function user(url) { await axios.get(url); } async function order(url) { await axios.get(url); } export default async function run(given) { await ⟨user¦order⟩(given.http + '/500'); }`,
  ),
  different('zod: two fields', failing(`z.object({ ⟨email¦name⟩: z.string() }).parse({});`, ZOD)),
  different(
    'zod: two rules',
    failing(`z.object({ a: z.string().⟨min(5)¦max(1)⟩ }).parse({ a: 'abc' });`, ZOD),
  ),
  different(
    'SQL: two constraints',
    failing(`await given.db.query("insert into users values (9, ⟨'a', 'new'¦'new', 'ann'⟩)");`),
  ),
  different('SQL: two missing columns', failing(`await given.db.query('select ⟨age¦phone⟩ from users');`)),
  different('SQL: two missing tables', failing(`await given.db.query('select * from ⟨carts¦items⟩');`)),
  different(
    'ORM: two constraints',
    failing(
      `await drizzle(given.db).insert(users).values({ id: 9, email: '⟨a¦new⟩', name: '⟨new¦ann⟩' });`,
      ORM,
    ),
  ),
];
