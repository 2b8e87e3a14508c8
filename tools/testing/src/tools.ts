import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function findOnPath(name: string): string | undefined {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
}

/** The path of a program. Without it the test is skipped aloud, or fails under CI. */
export function requireTool(name: string, context: { skip(note: string): never }): string {
  const path = findOnPath(name);
  if (path) return path;
  const note = `${name} is not on PATH`;
  if (process.env.CI) throw new Error(note);
  console.warn(`Skipped a test: ${note}`);
  return context.skip(note);
}
