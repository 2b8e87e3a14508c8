import { init } from "@covey/config";
import { ClientEvent, type MatrixClient, SyncState, TypedEventEmitter } from "@covey/sync";
import { asError } from "@covey/sync/support";
import { Account } from "./account/account.js";
import { ContactBook, type IdentityChange } from "./account/contacts.js";
import { downloadFile, type SealedFile } from "./attachments.js";
import type { Context } from "./context.js";
import { Directory } from "./directory.js";
import { type CreateOptions, Entrance } from "./entrance.js";
import { checkLength, SealedError } from "./errors.js";
import type { Group } from "./group/group.js";
import { encodeContactCode, encodeRecoveryCode } from "./identity/codes.js";
import { makeStatement } from "./identity/statement.js";
import { IdentityKeeper, type OpenOptions } from "./identity/unlock.js";
import { describeInvitation, type Invitation } from "./invitations.js";
import { LocalStore } from "./local-store.js";
import { Requests } from "./requests.js";
import { createSealing } from "./sealing.js";
import { Server } from "./server.js";
import { derive, digest } from "./wire/encoding.js";
import { MAX_NAME_BYTES } from "./wire/message.js";
import { VAULT_DATA } from "./wire/names.js";

/** What {@link SealedGroups} emits. */
export interface SealedGroupsEvents {
  /** A group appeared, or its name, roster, status or unread count may have changed. */
  group: (group: Group) => void;
  /** An invitation arrived, or was found at start-up. */
  invitation: (invitation: Invitation) => void;
  /** Someone turned up with another identity than the pinned one. Tell the user. */
  identityChanged: (change: IdentityChange) => void;
  /** Work in the background failed for another cause than the network. */
  failure: (error: Error) => void;
}

const opened = new WeakSet<MatrixClient>();

function checkUnused(client: MatrixClient): void {
  if (opened.has(client)) throw new SealedError("bad-input", "Sealed groups are already open on this client");
  if (client.clientRunning || client.getRooms().length > 0) {
    throw new SealedError(
      "client-started",
      "Open sealed groups before startClient(), so that they can read every sync",
    );
  }
}

/** An account's sealed groups on one device. Once it is open, the client seals and opens their rooms by itself. */
export class SealedGroups extends TypedEventEmitter<keyof SealedGroupsEvents, SealedGroupsEvents> {
  #context!: Context;
  #keeper!: IdentityKeeper;
  #directory!: Directory;
  #entrance!: Entrance;
  #isNewIdentity = false;
  #isClosed = false;

  private constructor() {
    super();
  }

  /**
   * Unlocks the account's identity, or makes one, and joins the client. Call it before `startClient()`, and after the
   * store's `startup()`. A device that has opened before needs no network.
   */
  static async open(client: MatrixClient, options: OpenOptions): Promise<SealedGroups> {
    checkUnused(client);
    await init();
    const groups = new SealedGroups();
    await groups.#open(client, options ?? {});
    return groups;
  }

  /** Whether the account has an identity already, and so whether to ask for its passphrase or for a new one. */
  static async hasIdentity(client: MatrixClient): Promise<boolean> {
    return Object.keys((await client.getAccountDataFromServer(VAULT_DATA)) ?? {}).length > 0;
  }

  /** Who is who. */
  get contacts(): ContactBook {
    return this.#context.contacts;
  }

  /** The account's identity, as a Session ID. */
  get sessionId(): string {
    return this.#context.identity.sessionId;
  }

  /** Whether `open` made the identity. If so, show the user their recovery code. */
  get isNewIdentity(): boolean {
    return this.#isNewIdentity;
  }

  /** The identity's seed, to write down. Whoever has it and the login reads all that the account can. */
  get recoveryCode(): string {
    return encodeRecoveryCode(this.#context.identity.seed);
  }

  /** The identity's public half, to hand to others by a route that the homeserver does not control. */
  get contactCode(): string {
    return encodeContactCode(makeStatement(this.#context.identity, this.#context.server.userId));
  }

  /** The name that goes inside this account's messages. */
  get profileName(): string | undefined {
    return this.#context.account.configs.name;
  }

  /** The invitations that await an answer. */
  get invitations(): Invitation[] {
    return [...this.#directory.invitations.values()].map((found) => describeInvitation(this.#context, found));
  }

  /** Sets the name, on every device. Members see it from this account's next message. */
  async setProfileName(name: string): Promise<void> {
    checkLength("The name", name, MAX_NAME_BYTES);
    await this.#context.account.change({ kind: "profile", name: name.trim() });
    await Promise.all((await this.#directory.rooms()).map((room) => room.update()));
  }

  /** Puts the identity under a new passphrase. Give the login password, if you have it, so that it can be refused. */
  changePassphrase(passphrase: string, { loginPassword }: { loginPassword?: string } = {}): Promise<void> {
    return this.#keeper.setPassphrase(this.#context.identity, passphrase, loginPassword);
  }

  /** Every group that the account has not left, those that it was removed from included. */
  list(): Group[] {
    const groups = [...this.#directory.groups.values()];
    return groups.filter(({ room, expected, status }) => (room || expected === "join") && status !== "left");
  }

  /** The group that a room carries, if the account made it or accepted an invitation to it. */
  get(roomId: string): Group | undefined {
    return this.#directory.groups.get(roomId);
  }

  /** Whether a room is sealed. Once true, it stays so whatever the server says. */
  isSealed(roomId: string): boolean {
    return this.#directory.isSealed(roomId);
  }

  /** Makes a group, with this account as its admin. */
  create(options: CreateOptions): Promise<Group> {
    return this.#entrance.create(options);
  }

  /** Accepts an invitation, and pins the group and its inviter. */
  accept(roomId: string): Promise<Group> {
    return this.#entrance.accept(roomId);
  }

  /** Turns an invitation down. The admins then take this account off the roster. */
  decline(roomId: string): Promise<void> {
    return this.#entrance.decline(roomId);
  }

  /** Fetches and decrypts an attachment or a group's picture. */
  download(file: SealedFile, { signal }: { signal?: AbortSignal } = {}): Promise<Uint8Array> {
    return downloadFile(this.#context.server, file, signal);
  }

  /**
   * Resolves when the rooms show all that has been synced, and the homeserver has all that this device owes it: read
   * positions, merges and new keys. A short-lived program calls it before `stopClient()`.
   */
  async flush(): Promise<void> {
    await Promise.all((await this.#directory.rooms()).map((room) => room.settle()));
    const active = this.list().filter(({ status }) => status === "active");
    const duties = [this.#context.account.flush(), ...active.map(({ replica }) => replica.flush())];
    // One group's refusal must not cut the others short.
    await Promise.allSettled(duties);
    await Promise.all(duties);
  }

  /** Stops the client and wipes the keys from the core. That client can no longer be used for sealed rooms. */
  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#context.client.stopClient();
    for (const { replica } of this.#directory.groups.values()) replica.state.dispose();
    this.#context.account.configs.set.dispose();
  }

  async #open(client: MatrixClient, options: OpenOptions): Promise<void> {
    // Until the identity is known there is nothing to seal with, and only a way to make requests is needed.
    let host = client.addEncryption({ covers: () => false });
    try {
      const server = new Server(client, (request) => host.request(request));
      const relay: Context["host"] = {
        deliver: (response) => host.deliver(response),
        dropRoom: (roomId) => host.dropRoom(roomId),
      };
      await this.#assemble(client, server, relay, options);
    } finally {
      host.remove();
    }
    checkUnused(client);
    opened.add(client);
    const requests = new Requests(this.#context, this.#directory, this.#entrance);
    host = client.addEncryption(createSealing(this.#context, this.#directory, requests));
    client.on(ClientEvent.Sync, (state) => {
      if (state === SyncState.Syncing) this.#context.sync.hasCaughtUp = true;
      if (state === SyncState.Prepared || state === SyncState.Syncing)
        this.#directory.afterSync(state === SyncState.Syncing);
    });
  }

  async #assemble(client: MatrixClient, server: Server, host: Context["host"], options: OpenOptions): Promise<void> {
    const deviceId = client.getDeviceId();
    if (!deviceId)
      throw new SealedError("bad-input", "The client needs a deviceId: each device writes to its own slot");
    this.#keeper = new IdentityKeeper(client.store, server);
    const { identity, created } = await this.#keeper.unlock(options);
    const local = new LocalStore(client.store, identity);
    const slotFor = (place: string): string => digest(derive(identity.seed, "slot", deviceId, place)).slice(0, 22);
    const report = (error: unknown): void => void (this.#isClosed || this.emit("failure", asError(error)));
    const account = await Account.open({ identity, slot: slotFor("account"), server, local, report });
    const contacts = new ContactBook(account, server, (change) => this.emit("identityChanged", change));

    this.#isNewIdentity = created;
    this.#context = {
      identity,
      client,
      server,
      local,
      account,
      contacts,
      host,
      slotFor,
      report,
      sync: { hasCaughtUp: false },
    };
    this.#directory = new Directory(this.#context, {
      onGroup: (group) => this.#announce(group),
      onInvitation: (invitation) => this.emit("invitation", describeInvitation(this.#context, invitation)),
    });
    this.#entrance = new Entrance(this.#context, this.#directory);
    await this.#directory.load();
  }

  #announce(group: Group): void {
    if (this.#isClosed) return;
    // Nobody may be looking at the roster when an identity in it stops matching its pin.
    for (const member of group.replica.state.members) this.contacts.differs(member);
    this.emit("group", group);
  }
}
