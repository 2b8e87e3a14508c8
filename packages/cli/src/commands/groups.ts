import { MAX_PICTURE_BYTES, normalizeUserId, PROMOTION_WARNING } from "@covey/groups";
import { CliError, EXIT } from "../errors.js";
import { readInput } from "../files.js";
import { findGroup, pick } from "../lookup.js";
import type { Session } from "../session.js";
import { color, note, print, printJson, warn } from "../terminal/output.js";
import { canPrompt, confirm } from "../terminal/prompt.js";
import { withProgress } from "../terminal/progress.js";
import { count, inert, table } from "../terminal/text.js";

const titleOf = ({ name }: { name: string }): string => color.bold(inert(name));

export function list({ groups }: Session, { json }: { json?: boolean }): void {
  const invited = groups.invitations.map((invitation) => ({ ...invitation, status: "invited" }));
  const joined = groups
    .list()
    .filter(({ roomId }) => !invited.some((invitation) => invitation.roomId === roomId))
    .map(({ roomId, name, description, status, isAdmin, members, unreadCount }) => ({
      roomId,
      name,
      description,
      status,
      admin: isAdmin,
      members: members.length,
      unread: unreadCount,
    }))
    .sort((a, b) => a.name.localeCompare(b.name));
  if (json) return printJson([...joined, ...invited]);
  if (joined.length + invited.length === 0) return note("No groups yet. Make one: covey create NAME");
  const rows = [
    ...joined.map((group) => [
      titleOf(group),
      group.status === "active" ? count(group.members, "member") + (group.admin ? ", admin" : "") : group.status,
      group.unread > 0 ? color.green(`${group.unread} unread`) : "",
      color.dim(inert(group.roomId)),
    ]),
    ...invited.map((group) => [
      titleOf(group),
      color.yellow(`invited by ${inert(group.inviter)}`),
      "",
      color.dim(inert(group.roomId)),
    ]),
  ];
  print(table(rows));
}

export function members(session: Session, typed: string, { json }: { json?: boolean }): void {
  const { members } = findGroup(session, typed);
  if (json) return printJson(members);
  if (members.length === 0) return note("The roster has not arrived yet.");
  const rows = members.map(({ userId, name, admin, presence, verified, identityChanged }) => [
    inert(userId),
    inert(name),
    [admin ? "admin" : "member", presence !== "joined" && presence].filter(Boolean).join(", "),
    identityChanged ? color.red("IDENTITY CHANGED") : verified ? color.green("verified") : "",
  ]);
  print(table(rows));
}

export async function create(
  { groups }: Session,
  name: string,
  { description }: { description?: string },
): Promise<void> {
  const group = await withProgress("Creating the group", () => groups.create({ name, description }));
  print(`Created ${titleOf(group)} (${inert(group.roomId)}).`);
}

export async function answer({ groups }: Session, typed: string, reply: "accept" | "decline"): Promise<void> {
  const invitation = pick(groups.invitations, typed);
  if (!invitation) throw new CliError(`You have no invitation to "${typed}". See: covey list`);
  await withProgress("Answering", async () => void (await groups[reply](invitation.roomId)));
  print(`${reply === "accept" ? "Joined" : "Declined"} ${titleOf(invitation)}, from ${inert(invitation.inviter)}.`);
}

export async function leave(session: Session, typed: string): Promise<void> {
  if (!pick(session.groups.list(), typed) && pick(session.groups.invitations, typed))
    return answer(session, typed, "decline");
  const group = findGroup(session, typed);
  await group.leave();
  print(`Left ${titleOf(group)}.`);
}

export async function invite(
  session: Session,
  typed: string,
  users: string[],
  { history }: { history: boolean },
): Promise<void> {
  const group = findGroup(session, typed);
  const userIds = [...new Set(users.map((user) => normalizeUserId(user, session.client.getSafeUserId())))];
  const inside = new Set(group.members.filter(({ presence }) => presence === "joined").map(({ userId }) => userId));
  await withProgress("Inviting", () => group.invite(users, { history }));
  for (const userId of userIds) {
    if (inside.has(userId)) print(`${inert(userId)} is in ${titleOf(group)} already.`);
    else print(`Invited ${inert(userId)} to ${titleOf(group)}${history ? "" : ", without its history"}.`);
  }
}

export async function remove(session: Session, typed: string, user: string): Promise<void> {
  const group = findGroup(session, typed);
  const admins = (): number => group.members.filter(({ admin }) => admin).length;
  const before = admins();
  await withProgress("Changing the key", () => group.remove(user));
  print(`Removed ${inert(user)} from ${titleOf(group)}, and changed its key.`);
  if (admins() < before)
    warn("They were an admin, and still hold the group's secret key. To shut them out, start a new group");
}

export async function promote(
  session: Session,
  typed: string,
  user: string,
  { yes }: { yes?: boolean },
): Promise<void> {
  const group = findGroup(session, typed);
  warn(PROMOTION_WARNING);
  if (canPrompt()) await confirm(`Make ${inert(user)} an admin?`, yes);
  await withProgress("Promoting", () => group.promote(user));
  print(`${inert(user)} is an admin of ${titleOf(group)}.`);
}

export async function destroy(session: Session, typed: string, { yes }: { yes?: boolean }): Promise<void> {
  const group = findGroup(session, typed);
  await confirm(`Destroying "${inert(group.name)}" ends it for every member, for good.`, yes);
  await withProgress("Destroying", () => group.destroy());
  print(`Destroyed ${titleOf(group)}.`);
}

export async function set(
  session: Session,
  typed: string,
  { name, description, picture }: { name?: string; description?: string; picture?: string | false },
): Promise<void> {
  if ([name, description, picture].every((value) => value === undefined)) {
    throw new CliError("Give --name, --description, --picture or --no-picture", EXIT.usage);
  }
  const group = findGroup(session, typed);
  const image = picture ? await readInput(picture, MAX_PICTURE_BYTES) : undefined;
  if (name !== undefined) await group.rename(name);
  if (description !== undefined) await group.setDescription(description);
  if (picture !== undefined) await group.setPicture(image);
  print(`Changed ${titleOf(group)}.`);
}
