import { type Group, MAX_PICTURE_BYTES, normalizeUserId } from "@covey/groups";
import type { ReactElement } from "react";
import type { Entry } from "../rooms/entries.js";
import { go } from "../route.js";
import { useSession } from "../session.js";
import { Field, Form, useAction } from "../ui/form.js";
import { pickFile, readFile } from "../ui/media.js";
import { openDialog, toast } from "../ui/overlays.js";

function DetailFields({ group }: { group?: Group }): ReactElement {
  return (
    <>
      <Field label="Name" name="name" defaultValue={group?.name} autoComplete="off" />
      <Field
        label="Description (optional)"
        name="description"
        defaultValue={group?.description}
        required={false}
        autoComplete="off"
        hint="Only members can see the name and description."
      />
    </>
  );
}

function NewGroup({ close }: { close(): void }): ReactElement {
  const { groups } = useSession();
  async function submit({ name, description }: Record<string, string>): Promise<void> {
    const { roomId } = await groups.create({ name, description });
    close();
    go({ roomId });
  }
  return (
    <Form submit="Create group" onSubmit={submit}>
      <DetailFields />
    </Form>
  );
}

export const openNewGroup = (): void => openDialog("New sealed group", (close) => <NewGroup close={close} />);

function GroupDetails({ group, close }: { group: Group; close(): void }): ReactElement {
  useSession();
  const { run, isBusy, alert } = useAction();
  async function submit({ name, description }: Record<string, string>): Promise<void> {
    await Promise.all([
      name !== group.name && group.rename(name),
      description !== group.description && group.setDescription(description),
    ]);
    close();
  }
  async function changePicture(): Promise<void> {
    const file = await pickFile("image/png,image/jpeg,image/gif,image/webp");
    if (!file) return;
    await group.setPicture(await readFile(file, MAX_PICTURE_BYTES));
    toast("The picture is changed");
  }
  return (
    <Form submit="Save" onSubmit={submit}>
      <DetailFields group={group} />
      <div className="buttons">
        <button type="button" aria-busy={isBusy} onClick={() => run(changePicture)}>
          Choose a picture
        </button>
        {group.picture && (
          <button type="button" onClick={() => run(() => group.setPicture(undefined))}>
            Remove the picture
          </button>
        )}
      </div>
      {alert}
    </Form>
  );
}

export const openGroupDetails = (group: Group): void =>
  openDialog("Edit group", (close) => <GroupDetails group={group} close={close} />);

function Invite({ entry: { group, room }, close }: { entry: Entry; close(): void }): ReactElement {
  const { client, groups, userId } = useSession();
  async function submit({ user, history }: Record<string, string>): Promise<void> {
    const invitee = normalizeUserId(user, userId);
    await (group ? group.invite(user, { history: history === "on" }) : client.invite(room.roomId, invitee));
    close();
    toast(`Invited ${invitee}`);
  }
  return (
    <Form submit="Invite" onSubmit={submit}>
      <Field
        label="Matrix ID"
        name="user"
        placeholder="@bob:example.org"
        list="contacts"
        autoComplete="off"
        autoCapitalize="none"
        hint={group && "They need to have signed in to Covey once."}
      />
      <datalist id="contacts">
        {[...groups.contacts].map((contact) => (
          <option key={contact.userId} value={contact.userId} />
        ))}
      </datalist>
      {group && (
        <label className="check">
          <input type="checkbox" name="history" defaultChecked />
          Let them read earlier messages
        </label>
      )}
    </Form>
  );
}

export const openInvite = (entry: Entry): void =>
  openDialog(`Invite to ${entry.name}`, (close) => <Invite entry={entry} close={close} />);
