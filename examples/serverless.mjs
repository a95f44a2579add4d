// The handler settles only once its errors are delivered, since the platform may freeze the process right then.
import { capture, init, withFlush } from '@errtree/node';

init({ serviceName: 'thumbnails' });

export const handler = withFlush(async (event) => {
  if (!event.width)
    console.log('incident', capture(new RangeError('no width given'), { severity: 'warning' }));
  return { statusCode: 200 };
});

await handler({});
