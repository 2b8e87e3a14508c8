/** Aborts at Ctrl-C, or when the process is asked to end. */
export function untilInterrupted(): AbortController {
  const ending = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => ending.abort());
  return ending;
}
