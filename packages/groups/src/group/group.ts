import type { IContent, IEvent, ISendEventResponse, MatrixEvent, Room } from "@covey/sync";
import { path } from "@covey/sync/support";
import { MAX_PICTURE_BYTES, type SealedFile, uploadFile } from "../attachments.js";
import { replyingTo } from "../chat/related.js";
import type { Context } from "../context.js";
import { checkLength, SealedError } from "../errors.js";
import { normalizeUserId } from "../identity/user-id.js";
import { Outbox, type Outgoing } from "../room/outbox.js";
import type { SealedRoom } from "../room/sealed-room.js";
import { UNNAMED } from "../room/view.js";
import { makeLeaveNotice } from "../wire/leave-notice.js";
import { sealedInfo } from "../wire/message.js";
import { FILE_FIELD, MEMBER_EVENT } from "../wire/names.js";
import { Administration } from "./administration.js";
import { checkDescription, checkName, pictureOf } from "./changes.js";
import { isRefusal, leaveRoom } from "./door.js";
import type { Replica } from "./replica.js";

/** `joining` lasts until the group's keys and roster have arrived. */
export type GroupStatus = "joining" | "active" | "left" | "removed" | "destroyed";

/** Someone on the roster that the admins have signed. */
export interface Member {
  userId: string;
  /** The name that they last signed a message with, or else their Matrix ID's local part. */
  name: string;
  sessionId: string;
  admin: boolean;
  /** Whether the homeserver has them in the room. */
  presence: "joined" | "invited" | "absent";
  /** Their identity was pinned from a contact code, or is this account's own. */
  verified: boolean;
  /** The roster has another identity for them than this account has pinned. */
  identityChanged: boolean;
}

/** A file to send. */
export interface FileToSend {
  data: Uint8Array;
  name: string;
  /** A media type, such as `image/png`. */
  type?: string;
}

/** Options for {@link Group.sendFile}. */
export interface SendFileOptions {
  caption?: string;
  threadId?: string | null;
  /** The ID of the message that it answers. */
  replyTo?: string;
  /** More for the message's `info`, such as an image's `w` and `h`. */
  info?: IContent;
  /** Told how much is uploaded, from 0 to 1. */
  onProgress?: (fraction: number) => void;
  /** Cancels the upload. */
  signal?: AbortSignal;
}

/** What to tell an admin before they promote someone. */
export const PROMOTION_WARNING = "An admin holds the group's secret key for good. Removing them later revokes nothing.";

/** A read position comes from the server's clock. One far in the future would hide every message until then. */
const MAX_CLOCK_LEAD_MS = 3_600_000;
const MAX_FILE_NAME_BYTES = 1024;

/**
 * One sealed group. Messages are sent and read through the client and {@link Group.room}, as for any room.
 *
 * An admin's change holds on this device at once and survives a restart. Its promise resolves when the homeserver
 * has it, however long that takes.
 */
export class Group {
  /** The Matrix room that carries the group. */
  readonly roomId: string;
  /** @internal */
  readonly replica: Replica;
  /** @internal */
  readonly sealed: SealedRoom;
  /** A join or a leave that the server has taken, and that sync has yet to show. @internal */
  expected: "join" | "leave" | undefined;
  readonly #context: Context;
  readonly #outbox: Outbox;

  /** @internal */
  constructor(context: Context, sealed: SealedRoom) {
    this.roomId = sealed.roomId;
    this.replica = sealed.replica!;
    this.#context = context;
    this.sealed = sealed;
    this.#outbox = new Outbox(context, this.replica, sealed.notes, () => this.#checkStanding());
  }

  /** The room, with messages opened. It is `null` until a sync has brought it. */
  get room(): Room | null {
    return this.sealed.room;
  }

  /** The name, which only members and invitees know. */
  get name(): string {
    return this.sealed.heading.name || UNNAMED;
  }

  /** The description, or an empty string. */
  get description(): string {
    return this.sealed.heading.description;
  }

  /** The picture, for `groups.download`. */
  get picture(): SealedFile | undefined {
    return pictureOf(this.replica.state.info);
  }

  /** Where this account stands. */
  get status(): GroupStatus {
    const { identity, server } = this.#context;
    const { state } = this.replica;
    if (state.info.destroyed) return "destroyed";
    const membership = this.#membership;
    if (membership === "leave" || membership === "ban") {
      const sender = this.room?.currentState.getStateEvents(MEMBER_EVENT, server.userId)?.getSender();
      return this.expected || sender === undefined || sender === server.userId ? "left" : "removed";
    }
    if (state.isOut) return "removed";
    return membership === "join" && state.roster.get(identity.sessionId) ? "active" : "joining";
  }

  /** Whether this account holds the group's secret key and is still a member. */
  get isAdmin(): boolean {
    return this.replica.state.secret !== undefined && !this.replica.state.isOut;
  }

  /** Whether sends have to wait: someone was removed, and no admin's device has yet made a key that they lack. */
  get awaitsKey(): boolean {
    return this.status === "active" && !this.replica.state.currentKey;
  }

  /** The roster, by Matrix ID. These are the only people who can read, whoever else the homeserver lets in. */
  get members(): Member[] {
    const { account, contacts, identity } = this.#context;
    const members = this.replica.state.members.map(({ userId, sessionId, admin }): Member => {
      const membership = this.room?.getMember(userId)?.membership;
      const pinned = account.configs.contacts.get(userId);
      return {
        userId,
        name: this.sealed.nameOf(userId),
        sessionId,
        admin,
        presence: membership === "join" ? "joined" : membership === "invite" ? "invited" : "absent",
        verified: sessionId === identity.sessionId || (pinned?.sessionId === sessionId && pinned.verified),
        identityChanged: contacts.differs({ userId, sessionId }),
      };
    });
    return members.sort((a, b) => (a.userId < b.userId ? -1 : 1));
  }

  /** How many of others' messages came after the read position, which all of the account's devices share. */
  get unreadCount(): number {
    return this.sealed.notes.unread.total;
  }

  /** Renames the group. For admins. */
  async rename(name: string): Promise<void> {
    await this.#asAdmin().change({ kind: "name", text: checkName(name) });
  }

  /** Sets the description; an empty string clears it. For admins. */
  async setDescription(description: string): Promise<void> {
    await this.#asAdmin().change({ kind: "description", text: checkDescription(description) });
  }

  /** Encrypts and uploads the picture; `undefined` clears it. For admins. */
  async setPicture(image: Uint8Array | undefined): Promise<void> {
    const administration = this.#asAdmin();
    await administration.change({
      kind: "picture",
      file: image && (await uploadFile(this.#context.server, image, MAX_PICTURE_BYTES)),
    });
  }

  /**
   * Adds people to the roster, gives them keys and invites them to the room. With `history: false` they can read only
   * what is sent from now on. For admins.
   *
   * @throws `no-identity` for someone who has never opened Covey, and `identity-changed` if their pin does not match.
   */
  async invite(users: string | string[], { history = true }: { history?: boolean } = {}): Promise<void> {
    await this.#asAdmin().invite(
      [users].flat().map((user) => this.#toUserId(user)),
      history,
    );
  }

  /** Makes a member an admin, which cannot be undone. Show {@link PROMOTION_WARNING} first. */
  async promote(user: string): Promise<void> {
    await this.#asAdmin().promote(this.#toUserId(user));
  }

  /** Removes a member, changes the key and puts them out of the room. For admins. */
  async remove(user: string): Promise<void> {
    await this.#asAdmin().remove(this.#toUserId(user));
  }

  /**
   * Leaves, with a signed notice that the admins turn into a removal. The only admin must first promote or destroy.
   * A group that this account is already out of is forgotten.
   */
  async leave(): Promise<void> {
    const { client, identity, server } = this.#context;
    if (this.status === "active" && this.isAdmin) {
      // An admin whom the server will not let write must still be able to go.
      await this.replica.reconcile().catch((error) => isRefusal(error) || Promise.reject(error));
      const others = this.replica.state.members.filter(({ sessionId }) => sessionId !== identity.sessionId);
      if (others.length > 0 && !others.some(({ admin }) => admin)) {
        throw new SealedError("last-admin", "You are the only admin. Promote someone first, or destroy the group");
      }
    }
    if (this.#membership === "leave" || this.#membership === "ban") await client.forget(this.roomId);
    else {
      await leaveRoom(server, this.roomId, makeLeaveNotice(identity, this.roomId));
      this.expected = "leave";
    }
    await this.replica.commit();
  }

  /** Ends the group for everyone. Members keep what they have read. For admins. */
  async destroy(): Promise<void> {
    await this.#asAdmin().change({ kind: "destroyed" });
    await this.leave();
  }

  /** Encrypts a file, uploads it and sends a message that holds its key. */
  async sendFile(
    { data, name, type = "application/octet-stream" }: FileToSend,
    options: SendFileOptions = {},
  ): Promise<ISendEventResponse> {
    const { client, server } = this.#context;
    this.#checkStanding();
    checkLength("The file's name", name, MAX_FILE_NAME_BYTES);
    const upload = (bytes: Uint8Array): Promise<string> => server.upload(bytes, options.signal, options.onProgress);
    const file = await uploadFile({ upload }, data);
    return client.sendMessage(this.roomId, options.threadId ?? null, {
      msgtype: `m.${/^(image|video|audio)\//.exec(type)?.[1] ?? "file"}`,
      body: options.caption || name,
      filename: name,
      info: { ...options.info, mimetype: type, size: data.length },
      [FILE_FIELD]: file,
      ...replyingTo(options.replyTo),
    });
  }

  /** Moves the read position up to an event, or past every message that has arrived. It never moves back. */
  async markRead(event?: MatrixEvent): Promise<void> {
    const { account } = this.#context;
    const { groupId } = this.replica.state.pin;
    const newest = event ? (sealedInfo(event)?.receivedTs ?? event.getTs()) : this.sealed.notes.unread.newest;
    const ts = Math.min(newest, Date.now() + MAX_CLOCK_LEAD_MS);
    if (ts > account.configs.lastRead(groupId)) await account.change({ kind: "read", groupId, ts });
    await this.sealed.update();
  }

  /** What the homeserver holds for a message, fetched from it. */
  async fetchWireEvent(event: MatrixEvent | string): Promise<IEvent> {
    const wireId = this.sealed.wireIdOf(typeof event === "string" ? event : event.getId()!);
    if (!wireId) throw new SealedError("bad-input", "This device has not received that message in this group");
    return this.#context.server.request("GET", path`/rooms/${this.roomId}/event/${wireId}`);
  }

  /** The messages that this device can open among some wire events. It changes nothing, and does not look for replays. */
  openWireEvents(events: IEvent[]): IEvent[] {
    return this.sealed.peek(events);
  }

  /** Reads the group from the homeserver now, without waiting for a sync. */
  refresh(): Promise<void> {
    return this.sealed.refresh();
  }

  /** @internal */
  send(outgoing: Outgoing): Promise<string> {
    return this.#outbox.send(outgoing);
  }

  /** A first sync leaves out the rooms that the account has left. */
  get #membership(): string {
    return this.expected ?? this.room?.getMyMembership() ?? (this.#context.sync.hasCaughtUp ? "leave" : "join");
  }

  /** Old accounts can have capitals in their IDs, so one that is known as it is typed stays as it is. */
  #toUserId(typed: string): string {
    const { account, server } = this.#context;
    const exact = String(typed).trim();
    const isKnown =
      account.configs.contacts.has(exact) || this.replica.state.members.some(({ userId }) => userId === exact);
    return isKnown ? exact : normalizeUserId(typed, server.userId);
  }

  #checkStanding(): void {
    const { status } = this;
    if (status === "destroyed") throw new SealedError("destroyed", "This group has been destroyed");
    if (status === "left") throw new SealedError("not-member", "You have left this group");
    if (status === "removed") throw new SealedError("not-member", "You were removed from this group");
  }

  #asAdmin(): Administration {
    this.#checkStanding();
    if (!this.isAdmin) throw new SealedError("not-admin", "Only an admin of the group can do that");
    return new Administration(this.#context, this.replica);
  }
}
