import type { IEvent } from "@covey/sync";
import { groupIdOf } from "./account/pins.js";
import type { Context } from "./context.js";
import { type OpenedInvitation, openInvitation } from "./wire/invitation.js";
import { INVITATION_FIELD, MEMBER_EVENT } from "./wire/names.js";

/** An invitation to a sealed group, which only the invitee can open. */
export interface Invitation {
  roomId: string;
  /** The group's name when the invitation was made. */
  name: string;
  /** The Matrix ID of the admin who signed it. */
  inviter: string;
  /** The inviter signed with another identity than the pinned one. It cannot be accepted until the pin is replaced. */
  identityChanged: boolean;
}

/** The invitation in a room's stripped state, if it is sound. */
export function findInvitation(context: Context, roomId: string, state: IEvent[]): OpenedInvitation | undefined {
  const { account, identity, server } = context;
  const { userId } = server;
  const event = state.findLast(({ type, state_key }) => type === MEMBER_EVENT && state_key === userId);
  const invitation = event && openInvitation(event.content[INVITATION_FIELD], roomId, { identity, userId });
  // Anyone can sign a statement that names another's Matrix ID, but cannot send an event as them.
  if (!invitation || invitation.inviter.userId !== event.sender) return undefined;
  return account.configs.admits({ roomId, groupId: groupIdOf(invitation.groupPublicKey) }) ? invitation : undefined;
}

export function describeInvitation(context: Context, { roomId, name, inviter }: OpenedInvitation): Invitation {
  return { roomId, name, inviter: inviter.userId, identityChanged: context.contacts.differs(inviter) };
}
