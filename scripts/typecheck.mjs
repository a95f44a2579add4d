// Checks each project by its own tsconfig, so that core sees neither Node's nor the DOM's globals.
import { execFileSync } from 'node:child_process';
import { tsc } from './tsc.mjs';

const projects = execFileSync('git', ['ls-files', '*tsconfig.json'], { encoding: 'utf8' });
for (const project of projects.trim().split('\n')) tsc('--project', project, '--noEmit');
