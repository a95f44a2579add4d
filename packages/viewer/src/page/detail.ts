import type { Detail } from '../model.js';
import { clock, counted, definitions, h } from './dom.js';
import { renderTrace } from './trace.js';
import { renderTree } from './tree.js';

export function renderEmpty(): HTMLElement {
  const endpoint = location.port === '4318' ? '' : `, endpoint: '${location.origin}'`;
  return h(
    'section',
    'empty',
    h('h2', '', 'Waiting for errors'),
    h('p', '', 'Add this to your service, and make something fail. It shows here at once.'),
    h(
      'pre',
      '',
      `import { capture, init } from '@errtree/node'; // from git: 'errtree'\n\ninit({ serviceName: 'checkout'${endpoint} });\ncapture(new Error('hello', { cause: new Error('errtree') }));`,
    ),
    h('p', '', 'Any OpenTelemetry SDK can send here too:'),
    h('pre', '', `OTEL_EXPORTER_OTLP_ENDPOINT=${location.origin}`),
  );
}

/** What changes while an incident is being looked at. */
export function renderHeading(
  { group, incident, incidents }: Detail,
  onChoose: (id: string) => void,
): HTMLElement {
  const choice = h(
    'select',
    '',
    ...incidents.map(
      ({ id, time, count }) =>
        new Option(`${clock(time)} · ×${count.toLocaleString('en')}`, id, false, id === incident.id),
    ),
  );
  choice.addEventListener('change', () => onChoose(choice.value));
  return h(
    'div',
    'heading',
    h('h2', '', incident.type, ' ', h('span', 'text', incident.message)),
    h(
      'p',
      'line meta',
      h(
        'span',
        '',
        `${counted(group.count, 'occurrence')} in ${group.service}${incident.handled ? '' : ' · unhandled'}`,
      ),
      h('label', '', 'Event ', choice),
    ),
  );
}

export function renderBody({ incident }: Detail): HTMLElement {
  return h(
    'section',
    'tree',
    renderTree(incident.tree),
    incident.rawStack && h('pre', '', incident.rawStack),
  );
}

export function renderAside({ incident, trace }: Detail): HTMLElement {
  const { id, fingerprint, traceId, spanId, attributes } = incident;
  return h(
    'aside',
    '',
    h('h3', '', 'Trace'),
    renderTrace(trace.spans, spanId),
    trace.omitted > 0 ? h('p', 'note', `${counted(trace.omitted, 'span')} left out.`) : undefined,
    h('h3', '', 'Event'),
    definitions('facts', [
      ['incident', id],
      ['fingerprint', fingerprint],
      ['trace', traceId],
      ...Object.entries(attributes),
    ]),
  );
}
