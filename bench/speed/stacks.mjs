export const title = 'Fingerprint of a ten-frame stack never seen before';

export async function run(backend) {
  const rows = [['What is new', 'stacktrace-parser, parse alone, µs', 'errtree, fingerprint, µs', 'Ratio']];
  for (const kind of ['new functions', 'new files']) {
    const { base, subject, wallRatio } = await backend.ask('stacks', [kind]);
    rows.push([kind, base.toFixed(1), subject.toFixed(1), wallRatio.toFixed(2)]);
  }
  return rows;
}
