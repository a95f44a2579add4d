import puppeteer from 'puppeteer-core';

/** Starts headless Chromium or Firefox from the path that `findProgram` gave, with no traffic of its own. */
export function launchBrowser(executablePath) {
  if (executablePath.includes('firefox')) {
    // When a tab's process ends with it, Firefox now and then loses its last requests, plain beacons included.
    const extraPrefsFirefox = { 'dom.ipc.processCount': 1, 'dom.ipc.keepProcessesAlive.web': 1 };
    return puppeteer.launch({ browser: 'firefox', executablePath, extraPrefsFirefox });
  }
  return puppeteer.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-component-update',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      // Chromium refuses to start as root with its sandbox on.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  });
}
