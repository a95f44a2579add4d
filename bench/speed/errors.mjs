export const title = 'Cost of one error, making it included';

const CASES = [
  ['errtree', 'repeat', 10_000],
  ['errtree', 'two in turn', 10_000],
  ['errtree', 'chain of three', 5000],
  ['errtree, sampling off', 'repeat', 10_000],
  ['OTel recordException', 'repeat', 5000],
  ['pino', 'repeat', 5000],
  ['Sentry', 'repeat', 600],
  ['Sentry', 'chain of three', 300],
  ['Bugsnag', 'repeat', 240],
];

export async function run(backend, only = '') {
  const rows = [['SDK', 'Case', 'Floor, µs', 'µs', '× floor', '× floor, CPU of all threads']];
  for (const [sdk, failure, count] of CASES.filter(([name]) => name.includes(only))) {
    const { base, subject, wallRatio, cpuRatio } = await backend.ask('errors', [sdk, failure, count]);
    rows.push([sdk, failure, base.toFixed(1), subject.toFixed(1), wallRatio.toFixed(2), cpuRatio.toFixed(2)]);
  }
  return rows;
}
