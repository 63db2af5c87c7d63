#!/usr/bin/env node
import { runCli } from './project.js';

try {
  await runCli(process.argv.slice(2));
} catch (error) {
  console.error(`elw: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
