// A thousand occurrences raise one alert. Run it again and there is none: the fingerprint is known by then.
// Set ERRTREE_ALERT_WEBHOOK, ERRTREE_ALERTMANAGER or ERRTREE_REDIS_URL to try those too.
import { capture, init } from '@errtree/node';

init({
  serviceName: 'checkout',
  environment: 'example',
  alerts: { onNew: (alert) => console.log(alert), traceUrl: 'http://localhost:16686/trace/{traceId}' },
});

for (let order = 1; order <= 1000; order++) capture(new Error(`order ${order} has no address`));
