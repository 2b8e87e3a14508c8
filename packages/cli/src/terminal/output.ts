import picocolors from "picocolors";
import { inertJson, inertLines } from "./text.js";

const wantsColor = (stream: NodeJS.WriteStream): boolean =>
  !process.env.NO_COLOR && (stream.isTTY ? process.env.TERM !== "dumb" : Number(process.env.FORCE_COLOR) > 0);

export const color = picocolors.createColors(wantsColor(process.stdout));
const errorColor = picocolors.createColors(wantsColor(process.stderr));

/** The caller has made others' text inert. */
export function print(text = ""): void {
  process.stdout.write(`${text}\n`);
}

export const printJson = (value: unknown): void => print(inertJson(value, 2));

/** For what is no part of a command's result. Messages quote servers and people, so all of it is made inert. */
export function note(text: string): void {
  process.stderr.write(`${inertLines(text, "")}\n`);
}

export function warn(text: string): void {
  process.stderr.write(`${errorColor.yellow("warning:")} ${inertLines(text, "  ")}\n`);
}

export function printError(text: string): void {
  process.stderr.write(`${errorColor.red("error:")} ${inertLines(text, "  ")}\n`);
}
