import { type Member, PROMOTION_WARNING } from "@covey/groups";
import type { User } from "@covey/sync";
import type { ReactElement } from "react";
import type { Entry } from "../rooms/entries.js";
import { useSession } from "../session.js";
import { Avatar } from "../ui/avatar.js";
import { Field, Form, useAction } from "../ui/form.js";
import { useImage } from "../ui/media.js";
import { confirm, openDialog, toast } from "../ui/overlays.js";

function Trust({ close }: { close(): void }): ReactElement {
  const { groups, touch } = useSession();
  async function submit({ code }: Record<string, string>): Promise<void> {
    const { userId } = await groups.contacts.add(code);
    close();
    touch();
    toast(`${userId} is verified`);
  }
  return (
    <Form submit="Verify" onSubmit={submit}>
      <Field
        label="Their contact code"
        name="code"
        autoComplete="off"
        spellCheck={false}
        hint="It is in their settings. Get it in person, or through another app."
      />
    </Form>
  );
}

export const openTrust = (): void => openDialog("Verify someone", (close) => <Trust close={close} />);

function describePresence(user: User | null): string {
  if (user?.presence === "online") return "Online";
  if (!user?.lastActiveAgo) return "Offline";
  return `Last active ${new Date(user.getLastActiveTs()).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })}`;
}

function Identity({ member: { verified, identityChanged, sessionId } }: { member: Member }): ReactElement {
  const standing = identityChanged
    ? "This is not the identity that you knew for them."
    : verified
      ? "Verified."
      : "Not verified by a contact code.";
  return (
    <>
      <h3>Identity</h3>
      <p className={identityChanged ? "error" : undefined}>
        {standing}{" "}
        {!verified && (
          <button className="link" onClick={openTrust}>
            Verify
          </button>
        )}
      </p>
      <p className="code">{sessionId}</p>
    </>
  );
}

function Profile({
  entry: { room, group },
  userId,
  close,
}: {
  entry: Entry;
  userId: string;
  close(): void;
}): ReactElement {
  const { client, userId: self } = useSession();
  const { run, isBusy, alert } = useAction();
  const member = group?.members.find((candidate) => candidate.userId === userId);
  const name = member?.name ?? room.getMember(userId)?.name ?? userId;
  const user = client.getUser(userId);
  const image = useImage({ url: room.getMember(userId)?.getMxcAvatarUrl() }) ?? undefined;

  async function promote(): Promise<void> {
    if (await confirm(`Make ${name} an admin?`, PROMOTION_WARNING, "Make admin")) await group!.promote(userId);
  }
  async function remove(): Promise<void> {
    const effect = member!.admin
      ? "They are an admin and keep the group’s secret key, so this cannot truly shut them out."
      : "The group’s key changes. They keep what they have read.";
    if (!(await confirm(`Remove ${name}?`, effect, "Remove"))) return;
    await group!.remove(userId);
    close();
  }
  return (
    <>
      <div className="row">
        <Avatar id={userId} name={name} image={image} size="large" isOnline={user?.presence === "online"} />
        <span className="lines">
          <span className="title">
            <bdi>{name}</bdi>
            {member?.admin && <span className="badge">admin</span>}
          </span>
          <small>{userId}</small>
          <small>{describePresence(user)}</small>
        </span>
      </div>
      {member && <Identity member={member} />}
      {group && !member && <p>Not a member of this group.</p>}
      {alert}
      {member && group?.isAdmin && userId !== self && (
        <div className="buttons">
          {!member.admin && (
            <button disabled={isBusy} onClick={() => run(promote)}>
              Make admin
            </button>
          )}
          <button className="danger" disabled={isBusy} onClick={() => run(remove)}>
            Remove from group
          </button>
        </div>
      )}
    </>
  );
}

export const openProfile = (entry: Entry, userId: string): void =>
  openDialog("Profile", (close) => <Profile entry={entry} userId={userId} close={close} />);
