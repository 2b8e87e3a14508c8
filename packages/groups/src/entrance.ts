import { createGroupIdentity } from "@covey/config";
import { ClientEvent } from "@covey/sync";
import { encodeBase64Url, path, sleep } from "@covey/sync/support";
import { groupIdOf, type PinChange } from "./account/pins.js";
import type { Context } from "./context.js";
import type { Directory } from "./directory.js";
import { SealedError } from "./errors.js";
import { joining, promotion } from "./group/administration.js";
import { checkDescription, checkName } from "./group/changes.js";
import { createRoom, leaveRoom } from "./group/door.js";
import type { Group } from "./group/group.js";
import { makeLeaveNotice } from "./wire/leave-notice.js";

/** What a new group starts with. */
export interface CreateOptions {
  name: string;
  description?: string;
}

const ROOM_WAIT_MS = 10_000;

/** The ways into a group: making it, and answering an invitation. */
export class Entrance {
  constructor(
    private readonly context: Context,
    private readonly directory: Directory,
  ) {}

  async create(options: CreateOptions): Promise<Group> {
    const { identity, server } = this.context;
    const name = checkName(options?.name);
    const description = checkDescription(options.description ?? "");
    const secret = createGroupIdentity();
    const roomId = await createRoom(server);
    // The server names the room, and could name one that is another group already.
    if (this.directory.groups.has(roomId)) throw new SealedError("refused", "The server offered a room that is in use");
    const group = await this.#pin({
      kind: "pin",
      roomId,
      groupId: secret.groupId,
      secretKey: encodeBase64Url(secret.secretKey),
      name,
    });
    const founder = { ...identity, userId: server.userId };
    group.expected = "join";
    group.replica.state.change(
      { kind: "created", ts: Math.floor(Date.now() / 1000) },
      { kind: "name", text: name },
      { kind: "description", text: description },
      joining(founder, true),
      promotion(founder, secret),
    );
    await group.replica.commit();
    await Promise.all([this.context.account.flush(), group.replica.reconcile()]);
    await this.#awaitRoom(group);
    // On a new device the first push was far behind the other devices'. That sync has merged it with theirs.
    await this.context.account.flush();
    return group;
  }

  async accept(roomId: string): Promise<Group> {
    const { account, contacts, server } = this.context;
    const invitation = this.directory.invitations.get(roomId);
    const known = this.directory.groups.get(roomId);
    if (!invitation) {
      if (known?.status === "active") return known;
      throw new SealedError(
        "no-invitation",
        `There is no valid invitation to ${roomId}. Ask one of its admins for one`,
      );
    }
    await contacts.trust(invitation.inviter);
    const groupId = groupIdOf(invitation.groupPublicKey);
    const group = await this.#pin({ kind: "pin", roomId, groupId, name: invitation.name });
    group.replica.state.ledger.lift(invitation.lifts);
    // What was said before the invitation is history, and not news.
    await account.change({ kind: "read", groupId, ts: Math.min(invitation.ts, Date.now()) });
    // The pin goes first: a device that finds itself in the room without it can read nothing.
    await Promise.all([account.flush(), group.replica.commit()]);
    await server.request("POST", path`/rooms/${roomId}/join`, {});
    this.directory.invitations.delete(roomId);
    group.expected = "join";
    await this.#awaitRoom(group);
    await group.refresh();
    return group;
  }

  async decline(roomId: string): Promise<void> {
    const { identity, server } = this.context;
    if (!this.directory.isSealed(roomId)) throw new SealedError("no-invitation", `${roomId} is not a sealed group`);
    const group = this.directory.groups.get(roomId);
    if (group?.status === "active") return group.leave();
    await leaveRoom(server, roomId, makeLeaveNotice(identity, roomId));
    this.directory.invitations.delete(roomId);
  }

  async #pin(pin: PinChange): Promise<Group> {
    await this.context.account.change(pin);
    await this.directory.openPinned();
    const group = this.directory.groups.get(pin.roomId);
    if (group?.replica.state.pin.groupId === pin.groupId) return group;
    throw new SealedError("refused", `${pin.roomId} or its group is already pinned to another`);
  }

  /** So that `group.room` is there for the caller, as long as sync is running and prompt. */
  async #awaitRoom(group: Group): Promise<void> {
    const { client } = this.context;
    const done = new AbortController();
    const check = (): void => {
      if (!client.clientRunning || group.room?.getMyMembership() === "join") done.abort();
    };
    client.on(ClientEvent.Sync, check);
    check();
    await sleep(ROOM_WAIT_MS, done.signal);
    client.off(ClientEvent.Sync, check);
    if (group.room?.getMyMembership() === "join") group.expected = undefined;
    await (await this.directory.room(group.roomId)).update();
  }
}
