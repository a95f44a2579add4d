export const title = 'Cost of capturing and sending an error ten times the size';

const CASES = [
  ['nodes in a chain', 2, 300],
  ['nodes in a chain', 20, 40],
  ['nodes in a chain', 2000, 2],
  ['members of an aggregate', 2, 300],
  ['members of an aggregate', 20, 40],
  ['members of an aggregate', 2000, 2],
  ['frames', 10, 500],
  ['frames', 100, 100],
  ['characters of message', 300, 500],
  ['characters of message', 100_000, 20],
];

export async function run(backend) {
  const rows = [['What grows', 'From', 'To', 'µs before', 'µs after', 'Ratio']];
  for (const [what, size, count] of CASES) {
    const { base, subject, wallRatio } = await backend.ask('scaling', [what, size, count]);
    rows.push([what, size, size * 10, base.toFixed(0), subject.toFixed(0), wallRatio.toFixed(1)]);
  }
  return rows;
}
