import { median } from './harness.mjs';

export const title = 'Import and init, in a new process';

export async function run(backend) {
  const times = { errtree: [], Sentry: [], Bugsnag: [], 'OTel recordException': [] };
  for (let round = 0; round < 11; round++) {
    for (const [sdk, list] of Object.entries(times)) list.push(await backend.ask('startup', [sdk]));
  }
  const rows = Object.entries(times).map(([sdk, list]) => [
    sdk,
    median(list).toFixed(0),
    (median(list) / median(times.Sentry)).toFixed(3),
  ]);
  return [['SDK', 'ms', "× Sentry's"], ...rows];
}
