import type { Group } from "@covey/groups";
import { type ChatMessage, startPoll, toggleReaction } from "@covey/groups/chat";
import type { MatrixEvent } from "@covey/sync";
import { type ReactElement, useEffect, useState } from "react";
import type { Entry } from "../rooms/entries.js";
import { summarize } from "../timeline/summary.js";
import { write } from "../timeline/writing.js";
import { describeError } from "../ui/errors.js";
import { Field, Form } from "../ui/form.js";
import { openDialog } from "../ui/overlays.js";

const REACTIONS = ["👍", "❤️", "😂", "🎉", "😮", "😢", "🙏", "👀", "🔥", "✅", "❌", "🤔"];

export function openReactions(entry: Entry, event: MatrixEvent): void {
  openDialog("React", (close) => {
    const choose = (key: string): void => {
      close();
      write(entry, () => toggleReaction(entry.room, event, key));
    };
    return (
      <div className="emoji">
        {REACTIONS.map((key) => (
          <button key={key} onClick={() => choose(key)}>
            {key}
          </button>
        ))}
      </div>
    );
  });
}

export function openNewPoll(entry: Entry): void {
  openDialog("Start a poll", (close) => {
    const submit = ({ question, ...rest }: Record<string, string>): void => {
      close();
      const answers = Object.values(rest)
        .map((answer) => answer.trim())
        .filter(Boolean);
      write(entry, () => startPoll(entry.room, question.trim(), answers));
    };
    return (
      <Form submit="Start poll" onSubmit={submit}>
        <Field label="Question" name="question" />
        {[1, 2, 3, 4].map((number) => (
          <Field
            key={number}
            label={`Answer ${number}${number > 2 ? " (optional)" : ""}`}
            name={`answer${number}`}
            required={number <= 2}
          />
        ))}
      </Form>
    );
  });
}

function ServerView({
  group,
  event,
  message,
}: {
  group: Group;
  event: MatrixEvent;
  message: ChatMessage;
}): ReactElement {
  const [held, setHeld] = useState("Asking the homeserver…");
  useEffect(() => {
    void group
      .fetchWireEvent(event)
      .then(
        ({ type, sender, origin_server_ts, ...rest }) =>
          JSON.stringify({ type, sender, origin_server_ts, ...rest }, null, 2),
        describeError,
      )
      .then(setHeld);
  }, []);
  return (
    <>
      <h3>You see</h3>
      <p className="quote">
        <b>
          <bdi>{message.senderName}</bdi>
        </b>{" "}
        {summarize(message)}
      </p>
      <h3>The homeserver holds</h3>
      <pre className="code" tabIndex={0} role="region" aria-label="The event on the homeserver">
        {held}
      </pre>
      <small>
        It learns who sent this, when, and roughly how long it is. It cannot tell a message from an edit, a reaction or
        a vote.
      </small>
    </>
  );
}

export function openServerView(group: Group, event: MatrixEvent, message: ChatMessage): void {
  openDialog("What the server sees", () => <ServerView group={group} event={event} message={message} />);
}
