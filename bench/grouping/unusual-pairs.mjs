// Model-labelled pairs with less usual data, names and library calls.
import { AXIOS, different, FS, failing, same, saying, ZOD } from './pair.mjs';

const node = (name, names) => `import { ${names} } from 'node:${name}';`;

export default [
  same('a git commit in the message', saying(`'cannot deploy ⟨9fceb02¦e83c516331⟩ to the cluster'`)),
  same('a version in the message', saying(`'client v⟨1.2.3¦2.0.0-beta.1⟩ is not supported'`)),
  same('a phone number', saying(`'cannot text ⟨+44 20 7946 0958¦+1 (555) 010-4477⟩ now'`)),
  same('a pod name', saying(`'pod ⟨api-7d9f8b6c5-x2k4q¦api-5c8d7f9b4-mnbvc⟩ was evicted'`)),
  same('a storage key', saying(`'no object s3://⟨logs/2026/a.gz¦media/cover⟩'`)),
  same('a host name', saying(`'cannot reach ⟨db.example.com¦cache.example.fr⟩'`)),
  same('a duration', saying(`'gave up after ⟨900ms¦2.5 s⟩'`)),
  same('a percentage', saying(`'disk is ⟨91¦100⟩% full'`)),
  same('a list of ids', saying(`'unknown ids [⟨4¦4, 8, 15⟩]'`)),
  same('a JSON body', saying(`'rejected: ' + JSON.stringify({ id: ⟨1¦22⟩, note: '⟨a¦b c⟩' })`)),
  same('an unquoted user name', saying(`'user ⟨ann¦bob⟩ is locked'`)),
  same('a local date', saying(`'closed since ' + new Date(⟨0¦1.7e12⟩)`)),
  same('two bad BigInt inputs', failing(`BigInt('⟨1.5¦2e3⟩');`)),
  same('two ranges out of bounds', failing('Buffer.alloc(2).readUInt8(⟨5¦900⟩);')),
  same('two bad URLs', failing(`new URL('⟨nope¦also not⟩');`)),
  same(
    'two missing programs',
    failing(`execFileSync('/no/⟨a¦b/c⟩');`, node('child_process', 'execFileSync')),
  ),
  same('two renames', failing(`fs.renameSync('/no/⟨a¦b⟩', '/no/⟨c¦d⟩');`, FS)),
  same('two bad archives', failing(`gunzipSync(Buffer.from('⟨abc¦other⟩'));`, node('zlib', 'gunzipSync'))),
  same(
    'two failed assertions on numbers',
    failing('strictEqual(⟨1¦250⟩, 2);', node('assert', 'strictEqual')),
  ),
  same('zod: two values outside an enum', failing(`z.enum(['a', 'b']).parse('⟨c¦d⟩');`, ZOD)),
  same('zod: two wrong types', failing('z.object({ a: z.string() }).parse({ a: ⟨1¦true⟩ });', ZOD)),
  same(
    'SQL: two numbers out of range',
    failing(`await given.db.query("select '⟨99999999999¦88888888888888⟩'::int");`),
  ),
  same('axios: two refused ports', failing('await axios.get(given.refused[⟨0¦1⟩]);', AXIOS)),
  same(
    'Node 24: a static method',
    `class Db { static open() { throw new Error('closed'); } } export default function run() { Db.open(); }`,
    { node: 24 },
  ),
  same(
    'Node 22: a getter',
    `const cart = { get total() { throw new Error('empty'); } }; export default function run() { cart.total; }`,
    { node: 22 },
  ),
  same('Node 24: a failed stat', failing(`await fs.promises.stat('/no/such');`, FS), { node: 24 }),
  same(
    'white space removed by a build',
    `function check() {\n throw new Error('bad');\n}\nexport default function run() {\n check();\n}`,
    { build: { minifyWhitespace: true } },
  ),
  same(
    'a bug reached from far above by two ways',
    `function a() { throw new Error('bad'); } function b() { a(); } function c() { b(); } function web() { c(); } function cron() { c(); } export default function run() { ⟨web¦cron⟩(); }`,
  ),

  different('two missing variables of the environment', saying(`'⟨DATABASE_URL¦REDIS_URL⟩ is not set'`)),
  different('two quoted settings', saying(`'missing setting "⟨port¦region⟩"'`)),
  different('two fields, unquoted', saying(`'⟨email¦password⟩ must not be empty'`)),
  different('two HTTP methods', saying(`'⟨GET¦DELETE⟩ /orders/7 failed'`)),
  different('two status lines', saying(`'⟨404 Not Found¦502 Bad Gateway⟩'`)),
  different('two vendor codes in the message', saying(`'driver said ORA-⟨00942¦01017⟩'`)),
  different('reading and writing a property', failing('let user; ⟨user.name¦user.age = 1⟩;')),
  different('two read-only properties', failing('Object.freeze({ a: 1, b: 1 }).⟨a¦b⟩ = 2;')),
  different(
    'two things that are not iterable',
    failing('const users = 1, orders = 1; for (const _ of ⟨users¦orders⟩);'),
  ),
  different('two destructured properties', failing('const { ⟨id¦name⟩ } = given.nothing;')),
  different('two constants used too early', failing('⟨rate¦limit⟩; const rate = 1, limit = 2;')),
  different('two wrong arguments', failing(`⟨join(1)¦basename('a', 1)⟩;`, node('path', 'basename, join'))),
  different(
    'an abort and a timeout',
    failing(`await fetch(given.http + '/hang', { signal: AbortSignal.⟨abort()¦timeout(10)⟩ });`),
  ),
  different(
    'two causes at the bottom of three',
    failing(`throw new Error('a', { cause: new Error('b', { cause: new ⟨TypeError¦RangeError⟩('c') }) });`),
  ),
  different(
    'SQL: a null and a check',
    failing(`await given.db.query("insert into users values (⟨null, 'x', 'y', 1¦7, 'x', 'y', -1⟩)");`),
  ),
  different('two thrown objects', failing(`throw { error: '⟨invalid_grant¦slow_down⟩' };`)),
];
