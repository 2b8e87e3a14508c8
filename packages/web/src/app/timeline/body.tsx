import { type ChatFile, type ChatMessage, type ChatPoll, vote } from "@covey/groups/chat";
import { Download } from "lucide-react";
import { type ReactElement, useState } from "react";
import { type Entry, whyReadOnly } from "../rooms/entries.js";
import { useSession } from "../session.js";
import { formatSize, saveFile, useImage } from "../ui/media.js";
import { openDialog, toastError } from "../ui/overlays.js";
import { RichText } from "./rich-text.js";
import { summarize } from "./summary.js";
import { write } from "./writing.js";

const IMAGE_TYPE = /^image\/(png|jpeg|gif|webp|avif)$/;

function FileButton({ file }: { file: ChatFile }): ReactElement {
  const session = useSession();
  return (
    <button className="file" onClick={() => void saveFile(session, file).catch(toastError)}>
      <Download size={18} aria-hidden />
      <bdi>{file.name}</bdi>
      {file.size !== undefined && <small>{formatSize(file.size)}</small>}
    </button>
  );
}

/** The frame has its height before the image comes, so that the timeline does not move. */
function Picture({ file }: { file: ChatFile }): ReactElement {
  const url = useImage(file);
  const [isBroken, setIsBroken] = useState(false);
  if (url === null || isBroken) return <FileButton file={file} />;
  const enlarge = (): void =>
    openDialog(file.name, () => (
      <>
        <img className="enlarged" src={url} alt={file.name} />
        <FileButton file={file} />
      </>
    ));
  return (
    <button className="picture" aria-label={`Enlarge ${file.name}`} disabled={!url} onClick={enlarge}>
      {url && <img src={url} alt={file.name} onError={() => setIsBroken(true)} />}
    </button>
  );
}

function PollView({ entry, id, poll: { answers, ended } }: { entry: Entry; id: string; poll: ChatPoll }): ReactElement {
  const { room } = entry;
  const total = answers.reduce((sum, { voters }) => sum + voters.length, 0);
  return (
    <div className="poll">
      {answers.map((answer, index) => (
        <button
          key={index}
          aria-pressed={answer.voters.includes(room.myUserId)}
          disabled={ended || Boolean(whyReadOnly(entry))}
          onClick={() => write(entry, () => vote(room, id, answer.id))}
        >
          <bdi>{answer.text}</bdi>
          <small>
            {answer.voters.length} {answer.voters.length === 1 ? "vote" : "votes"}
          </small>
          <progress value={answer.voters.length} max={total || 1} aria-hidden />
        </button>
      ))}
    </div>
  );
}

export function Body({ entry, message }: { entry: Entry; message: ChatMessage }): ReactElement {
  const { id, kind, body, html, edited, file, poll, senderName } = message;
  if (kind === "deleted" || kind === "unreadable") return <p className="text absent">{summarize(message)}</p>;
  return (
    <>
      {file && (IMAGE_TYPE.test(file.type) ? <Picture file={file} /> : <FileButton file={file} />)}
      {body && (
        <div className="text" data-kind={kind} dir="auto">
          {kind === "emote" && `${senderName} `}
          <RichText text={body} html={html} />
          {edited && <small> (edited)</small>}
        </div>
      )}
      {poll && <PollView entry={entry} id={id} poll={poll} />}
    </>
  );
}
