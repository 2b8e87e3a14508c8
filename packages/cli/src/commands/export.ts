import { existsSync } from "node:fs";
import { readMessage } from "@covey/groups/chat";
import { isTransient } from "@covey/sync/support";
import { CliError, explain } from "../errors.js";
import { renderPage } from "../export-page.js";
import { safeFileName } from "../files.js";
import { findGroup, loadHistory, roomOf, shortId } from "../lookup.js";
import type { Session } from "../session.js";
import { print, warn } from "../terminal/output.js";
import { withProgress } from "../terminal/progress.js";
import { count, inert } from "../terminal/text.js";
import { toRecord } from "../transcript.js";
import { writeZip } from "../zip.js";

export async function exportGroup(
  session: Session,
  typed: string,
  path: string,
  options: { files: boolean; force?: boolean },
): Promise<void> {
  if (existsSync(path) && !options.force) throw new CliError(`${path} already exists. Add --force to replace it`);
  const group = findGroup(session, typed);
  const room = roomOf(group);
  const messages = (await loadHistory(room, () => false)).map((event) => readMessage(room, event));
  const withFiles = options.files ? messages.filter(({ file }) => file?.sealed) : [];
  const paths = new Map<string, string>();
  const missing: string[] = [];

  await withProgress("Writing", (progress) =>
    writeZip(path, async (add) => {
      for (const [index, { id, file }] of withFiles.entries()) {
        progress.update(`Attachment ${index + 1} of ${withFiles.length}`, index / withFiles.length);
        const data = await session.groups.download(file!.sealed!).catch((error) => {
          if (isTransient(error)) throw error;
          missing.push(`${file!.name} was left out: ${explain(error).message}`);
        });
        if (!data) continue;
        paths.set(id, `files/${shortId(id)}-${safeFileName(file!.name)}`);
        await add(paths.get(id)!, data);
      }
      const { roomId, name, description, members } = group;
      const records = messages.map((message) => ({ ...toRecord(message), path: paths.get(message.id) }));
      await add("messages.json", JSON.stringify({ roomId, name, description, members, messages: records }, null, 2));
      await add("index.html", renderPage(group, messages, paths));
    }),
  );
  missing.forEach((text) => warn(text));
  print(
    `Wrote ${count(messages.length, "message")} and ${count(paths.size, "file")} to ${inert(path)}. It is not encrypted.`,
  );
}
