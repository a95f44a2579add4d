import { median } from './harness.mjs';

export const title = 'From the last statement to the end of the process, with a healthy backend';

export async function run(backend) {
  const rows = [['Ending', 'No SDK, ms', 'errtree, ms']];
  for (const ending of ['crash', 'exit with nothing pending']) {
    const times = { none: [], errtree: [] };
    for (let round = 0; round < 11; round++) {
      for (const [sdk, list] of Object.entries(times)) {
        const lastStatement = await backend.ask('exit', [sdk, ending]);
        list.push(performance.timeOrigin + performance.now() - lastStatement);
      }
    }
    rows.push([ending, ...Object.values(times).map((list) => median(list).toFixed(0))]);
  }
  return rows;
}
