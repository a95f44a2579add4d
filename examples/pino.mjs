// A logged error is captured, and its line carries the tree. Try piping this into pino-pretty.
import { init } from '@errtree/node';
import { logCrashes, withErrtree } from '@errtree/node/pino';
import pino from 'pino';

init({ serviceName: 'checkout' });
const logger = pino(withErrtree({ redact: ['user.email'] }));
logCrashes(logger);

const err = new Error('payment failed', { cause: new Error('gateway timed out') });
logger.child({ user: { id: 7, email: 'ann@example.com' } }).error({ err }, 'checkout failed');
