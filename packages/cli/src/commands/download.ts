import { existsSync } from "node:fs";
import { readMessage } from "@covey/groups/chat";
import { CliError, EXIT } from "../errors.js";
import { safeFileName, writeWhole } from "../files.js";
import { findGroup, findMessage, roomOf } from "../lookup.js";
import type { Session } from "../session.js";
import { print } from "../terminal/output.js";
import { withProgress } from "../terminal/progress.js";
import { inert } from "../terminal/text.js";

export async function download(session: Session, group: string, message: string, path?: string): Promise<void> {
  const room = roomOf(findGroup(session, group));
  const { file } = readMessage(room, await findMessage(room, message));
  if (!file?.sealed) throw new CliError(`${message} has no attachment`, EXIT.usage);
  const data = await withProgress(`Downloading ${file.name}`, () => session.groups.download(file.sealed!));
  const target = path ?? safeFileName(file.name);
  // The sender chose the name, so it never replaces a file.
  if (!path && existsSync(target)) throw new CliError(`Cannot use ${target}: it already exists. Name another file`);
  await writeWhole(target, (write) => write(data));
  print(`Saved ${inert(target)}.`);
}
