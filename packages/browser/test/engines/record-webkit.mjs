// Records webkit.json from real WebKit. Needs the Debian packages webkit2gtk-driver and xvfb:
//   xvfb-run node packages/browser/test/engines/record-webkit.mjs /usr/lib/*/webkit2gtk-4.1/MiniBrowser
import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { startSite } from '../site.mjs';

const site = await startSite({
  '/': `<script type="module">
    import { provoke, record } from '/bugs.js';
    const errors = Object.fromEntries((await provoke()).map(([name, error]) => [name, record(error)]));
    fetch('/done', { method: 'POST', body: JSON.stringify({ userAgent: navigator.userAgent, errors }, null, 2) });
  </script>`,
  async '/done'(request) {
    const json = Buffer.concat(await request.toArray()).toString();
    writeFileSync(
      new URL('webkit.json', import.meta.url),
      `${json.replaceAll(site.url, 'http://shop.test')}\n`,
    );
    browser.kill();
    site.close();
  },
});
const browser = spawn(process.argv[2], [site.url], { stdio: 'ignore' });
