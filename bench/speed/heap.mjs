export const title = 'Memory growth while every error is a different one';

export async function run(backend) {
  const [start, ...marks] = await backend.ask('heap', [], ['--expose-gc']);
  const growth = (mark, key) => ((mark[key] - start[key]) / 1e6).toFixed(1);
  return [
    ['Errors', 'Delivered', "The app's heap, MB", 'Resident, with the delivery thread, MB'],
    ...marks.map((mark) => [
      mark.errors.toLocaleString('en'),
      mark.sent.toLocaleString('en'),
      growth(mark, 'heapUsed'),
      growth(mark, 'rss'),
    ]),
  ];
}
