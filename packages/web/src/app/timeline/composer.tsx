import { editMessage, isChatMessage, readMessage, sendText } from "@covey/groups/chat";
import type { MatrixEvent } from "@covey/sync";
import { ignore } from "@covey/sync/support";
import { ChartBar, Paperclip, SendHorizontal, X } from "lucide-react";
import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from "react";
import { openNewPoll } from "../dialogs/message-dialogs.js";
import { type Entry, whyReadOnly } from "../rooms/entries.js";
import { useSession } from "../session.js";
import { IconButton } from "../ui/icon-button.js";
import { pickFile } from "../ui/media.js";
import { threadRootOf } from "./rows.js";
import { summarize } from "./summary.js";
import { mayWrite, sendFile, write } from "./writing.js";

/** What the next message does to an earlier one. */
export interface Intent {
  kind: "reply" | "edit";
  event: MatrixEvent;
}

interface ComposerProps {
  entry: Entry;
  threadRoot?: string;
  intent?: Intent;
  setIntent(intent?: Intent): void;
}

const TYPING_MS = 6000;

/** Half-written text, so that it outlasts a look at another room. */
const drafts = new Map<string, string>();

function useTypingNotice({ room }: Entry): (isTyping: boolean) => void {
  const { client } = useSession();
  const lastSent = useRef(0);
  return (isTyping) => {
    const isDue = isTyping ? Date.now() - lastSent.current > TYPING_MS / 2 : lastSent.current > 0;
    if (!isDue || !navigator.onLine) return;
    lastSent.current = isTyping ? Date.now() : 0;
    client.sendTyping(room.roomId, isTyping, TYPING_MS).catch(ignore);
  };
}

export function Composer({ entry, threadRoot, intent, setIntent }: ComposerProps): ReactElement {
  const { userId } = useSession();
  const { room, kind } = entry;
  const draftKey = `${room.roomId} ${threadRoot}`;
  const [text, setText] = useState(drafts.get(draftKey) ?? "");
  const [upload, setUpload] = useState<{ name: string; done: number }>();
  const input = useRef<HTMLTextAreaElement>(null);
  const noteTyping = useTypingNotice(entry);
  const isEditing = intent?.kind === "edit";

  useEffect(() => {
    setText(isEditing ? readMessage(room, intent.event).body : (drafts.get(draftKey) ?? ""));
    // On a phone, focus would raise the keyboard over what the user came to read.
    if (intent || matchMedia("(hover: hover)").matches) input.current?.focus();
  }, [intent]);

  const reason = whyReadOnly(entry);
  if (reason) return <p className="read-only">{reason}</p>;

  function type(next: string): void {
    setText(next);
    if (!isEditing) drafts.set(draftKey, next);
    noteTyping(next !== "");
  }

  async function submit(): Promise<void> {
    const body = text.trim();
    if (!body || !(await mayWrite(entry))) return;
    type("");
    setIntent(undefined);
    if (isEditing) return write(entry, () => editMessage(room, intent.event, body));
    // A failure shows on the message itself, with a way to try again.
    sendText(room, body, { threadRoot, replyTo: intent?.event.getId() }).catch(ignore);
  }

  function attach(file: File | undefined): void {
    if (!file) return;
    const replyTo = intent?.kind === "reply" ? intent.event.getId() : undefined;
    const onProgress = (done: number): void => setUpload({ name: file.name, done });
    write(entry, () => {
      if (replyTo) setIntent(undefined);
      onProgress(0);
      return sendFile(entry, file, { threadId: threadRoot, replyTo, onProgress }).finally(() => setUpload(undefined));
    });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === "Enter" && !event.shiftKey) void submit();
    else if (event.key === "Escape" && intent) setIntent(undefined);
    else if (event.key === "ArrowUp" && text === "") {
      const isEditable = (own: MatrixEvent): boolean =>
        own.getSender() === userId &&
        isChatMessage(own) &&
        threadRootOf(own) === threadRoot &&
        readMessage(room, own).kind === "text";
      const own = room.getLiveTimeline().getEvents().findLast(isEditable);
      if (own) setIntent({ kind: "edit", event: own });
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const quoted = intent && readMessage(room, intent.event);
  return (
    <form className="composer" onSubmit={(event) => (event.preventDefault(), void submit())}>
      {quoted && (
        <div className="intent">
          <span>
            <b>{isEditing ? "Editing" : `Replying to ${quoted.senderName}`}</b> {summarize(quoted)}
          </span>
          <IconButton icon={X} label="Cancel" onClick={() => setIntent(undefined)} />
        </div>
      )}
      {upload && (
        <label className="intent">
          <span>Sending {upload.name}</span>
          <progress value={upload.done} />
        </label>
      )}
      <div className="entry">
        <IconButton icon={Paperclip} label="Attach a file" onClick={() => void pickFile().then(attach)} />
        {!threadRoot && <IconButton icon={ChartBar} label="Start a poll" onClick={() => openNewPoll(entry)} />}
        <textarea
          ref={input}
          rows={1}
          dir="auto"
          value={text}
          aria-label={threadRoot ? "Reply in the thread" : "Message"}
          placeholder={
            threadRoot ? "Reply in the thread" : kind === "sealed" ? "Sealed message" : "Unencrypted message"
          }
          onChange={(event) => type(event.target.value)}
          onKeyDown={onKeyDown}
          onPaste={(event) => attach(event.clipboardData.files[0])}
        />
        <IconButton icon={SendHorizontal} label="Send" type="submit" className="primary" disabled={!text.trim()} />
      </div>
    </form>
  );
}
