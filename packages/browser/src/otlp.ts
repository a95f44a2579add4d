// OTLP/JSON, by hand: the official exporter alone is larger than this package may be.
import { type ExceptionEvent, STATUS_ERROR } from '@errtree/core/platform';
import type { Options } from './options.js';

const INTERNAL = 1;

function pairs(attributes: Record<string, string | number | boolean | undefined>): object[] {
  return Object.entries(attributes).flatMap(([key, value]) => {
    const kind =
      typeof value === 'number'
        ? Number.isSafeInteger(value)
          ? 'int'
          : 'double'
        : typeof value === 'string'
          ? 'string'
          : 'bool';
    return value === undefined ? [] : { key, value: { [`${kind}Value`]: value } };
  });
}

/** An event on a span of its own. */
export function encodeSpan(event: ExceptionEvent): string {
  const { attributes } = event;
  const time = `${event.time}000000`;
  const type = attributes['exception.type'];
  return JSON.stringify({
    traceId: event.traceId,
    spanId: event.spanId,
    parentSpanId: event.parentSpanId,
    name: `exception ${type}`,
    kind: INTERNAL,
    startTimeUnixNano: time,
    endTimeUnixNano: time,
    attributes: pairs({ 'error.type': type, 'error.fingerprint': event.fingerprint }),
    events: [{ name: 'exception', timeUnixNano: time, attributes: pairs(attributes) }],
    status: { code: event.severity === 'warning' ? 0 : STATUS_ERROR },
  });
}

export function encodeRequest(options: Options, spans: string[]): string {
  const attributes = pairs({
    'service.name': options.serviceName ?? 'unknown_service',
    'service.version': options.release,
    'deployment.environment.name': options.environment,
    'telemetry.sdk.language': 'webjs',
    'user_agent.original': navigator.userAgent,
  });
  const scope = `{"name":"errtree","version":"${ERRTREE_VERSION}"}`;
  return `{"resourceSpans":[{"resource":${JSON.stringify({ attributes })},"scopeSpans":[{"scope":${scope},"spans":[${spans}]}]}]}`;
}
