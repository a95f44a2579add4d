#!/usr/bin/env node
import type { AddressInfo } from 'node:net';
import { parseArgs } from 'node:util';
import { printable } from '@errtree/core/platform';
import { createViewer } from './server.js';
import { Store } from './store.js';

const HOST = '127.0.0.1';
const USAGE = `Usage: errtree view [--port <number>]

Receives OTLP/HTTP on ${HOST}, and shows the errors in it on a live web page.

  --port <number>  default 4318, where a bare init() sends; 0 picks a free one
  --help, --version`;

function fail(message: string, code: number): never {
  console.error(`errtree: ${printable(message)}`);
  process.exit(code);
}

function view(port: number): void {
  const store = new Store(({ service, fingerprint, type, message }) => {
    console.log(
      printable(`new  ${fingerprint}  ${service}  ${type}: ${message}`.replaceAll('\n', ' ')).slice(0, 200),
    );
  });
  const server = createViewer(store, (problem) => console.error(`errtree: ${printable(problem)}`));
  server.on('error', ({ code, message }: NodeJS.ErrnoException) =>
    fail(
      `${code === 'EADDRINUSE' ? `port ${port} is in use` : message}; choose another with --port, and give that to init as endpoint`,
      1,
    ),
  );
  server.listen(port, HOST, () =>
    console.log(`errtree view: http://${HOST}:${(server.address() as AddressInfo).port}`),
  );
}

function readArguments() {
  try {
    const options = {
      port: { type: 'string', default: '4318' },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean' },
    } as const;
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return fail(`${(error as Error).message.replace(/\. To specify.*/s, '')}\n\n${USAGE}`, 2);
  }
}

// The output may be piped into a program that has ended.
process.stdout.on('error', () => {});
const { values, positionals } = readArguments();
const command = positionals.join(' ');
if (values.version) console.log(ERRTREE_VERSION);
else if (values.help) console.log(USAGE);
else if (command !== 'view')
  fail(`${command ? `there is no command "${command}"` : 'a command is needed'}\n\n${USAGE}`, 2);
else if (!/^\d{1,5}$/.test(values.port) || Number(values.port) > 65_535)
  fail(`--port is "${values.port}"; use a number from 0 to 65535`, 2);
else view(Number(values.port));
