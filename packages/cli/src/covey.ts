#!/usr/bin/env node
import { CommanderError } from "commander";
import { EXIT, explain } from "./errors.js";
import { buildProgram } from "./program.js";
import { printError } from "./terminal/output.js";

// Whatever is written, by SQLite too, is for the owner alone.
process.umask(0o077);
// As in `covey read GROUP | head`.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : EXIT.failed));

try {
  await buildProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.usage;
  else {
    const { message, exitCode } = explain(error);
    printError(message);
    process.exitCode = exitCode;
  }
}
