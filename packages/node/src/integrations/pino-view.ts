// Lets pino itself serialise and redact values, so that its rules hold exactly, those of child loggers included.
import type { ErrorNode, Json } from '@errtree/core';
import type { Logger } from 'pino';

const SERIALIZERS = Symbol.for('pino.serializers');
const FORMATTERS = Symbol.for('pino.formatters');

type Serializers = Record<string, ((value: unknown) => unknown) | undefined>;
type Internals = Logger & { [SERIALIZERS]: Serializers; [FORMATTERS]: object };

/** The logger with no serializer for `key`. Unlike `child`, this tells none of the user's hooks. */
export function withoutSerializer(logger: Logger, key: string): Logger {
  const serializers = { ...(logger as Internals)[SERIALIZERS], [key]: undefined };
  return Object.create(logger, { [SERIALIZERS]: { value: serializers } });
}

/** Whether the user has a serializer of their own for `key`. pino, pino-http and Fastify put in the standard one. */
export function hasOwnSerializer(logger: Logger, key: string): boolean {
  const serializer = (logger as Internals)[SERIALIZERS][key];
  return serializer !== undefined && serializer.name !== 'errSerializer';
}

/** The logger's bindings and these fields, as they would stand in a log line. */
export function asLogged(logger: Logger, fields: object): Record<string, Json> {
  const formatters = { ...(logger as Internals)[FORMATTERS], bindings: (bindings: object) => bindings };
  const scratch: Logger = Object.create(logger, { [FORMATTERS]: { value: formatters } });
  scratch.setBindings(fields);
  return scratch.bindings();
}

/** Applies the paths that the user wrote for an error, such as `err.card`, to every node of its tree. */
export function scrubTree(node: ErrorNode, logger: Logger, errorKey: string): void {
  const fields = { ...node.props, message: node.message, code: node.code, stack: '' };
  const logged = asLogged(withoutSerializer(logger, errorKey), { [errorKey]: fields })[errorKey];
  const { message, code, stack, ...props } =
    typeof logged === 'object'
      ? { ...(logged as Record<string, Json>) }
      : { message: logged, code: undefined, stack: undefined };
  node.message = String(message ?? '');
  if (node.code !== undefined) node.code = code === undefined ? undefined : String(code);
  if (node.props) node.props = props;
  if (stack !== '') node.frames = undefined;
  for (const child of [
    ...(node.errors ?? []),
    ...(node.suppressed ?? []),
    ...(node.cause ? [node.cause] : []),
  ]) {
    scrubTree(child, logger, errorKey);
  }
}
