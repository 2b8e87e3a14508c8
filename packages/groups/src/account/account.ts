import type { Identity } from "@covey/config";
import { decrypt, encrypt } from "@covey/config/crypto";
import type { IContent, IMinimalEvent } from "@covey/sync";
import { encodeBase64Url } from "@covey/sync/support";
import { Chore } from "../chore.js";
import { Journal, type SavedJournal } from "../journal.js";
import type { LocalStore } from "../local-store.js";
import type { Server } from "../server.js";
import { derive, type Frame, packFrame, readBytes, unpackFrame } from "../wire/encoding.js";
import { ACCOUNT_SLOT_PREFIX } from "../wire/names.js";
import { type AccountChange, AccountConfigs } from "./configs.js";
import { type PinChange, pinsInSlot } from "./pins.js";

export interface AccountParts {
  identity: Identity;
  /** Names this device's slot. */
  slot: string;
  server: Server;
  local: LocalStore;
  report(error: unknown): void;
}

interface SavedAccount {
  journal: SavedJournal<AccountChange>;
  isSlotUnread?: boolean;
}

/** Read positions come in bursts, and each write tells the server that the user is active. */
const WRITE_DELAY_MS = 1000;

/** The account's encrypted data. Each device writes its own slot and merges the others', so no write is lost. */
export class Account {
  readonly configs: AccountConfigs;
  readonly #journal: Journal<AccountChange>;
  readonly #key: Uint8Array;
  readonly #writer: Chore;
  /** A device that lost its store must not overwrite what only its slot holds. */
  #isSlotUnread: boolean;

  private constructor(
    private readonly parts: AccountParts,
    saved?: Frame<SavedAccount>,
  ) {
    this.configs = new AccountConfigs(parts.identity, saved?.parts);
    this.#journal = new Journal(parts.slot, saved?.header.journal);
    this.#keepPins([...this.#journal.changes.filter((change) => change.kind === "pin"), ...this.configs.storedPins]);
    this.#isSlotUnread = !saved || saved.header.isSlotUnread === true;
    this.#key = derive(parts.identity.seed, "account");
    this.#writer = new Chore(() => this.#writeSlot(), parts.server, parts.report);
  }

  static async open(parts: AccountParts): Promise<Account> {
    return new Account(parts, await parts.local.load<SavedAccount>("account"));
  }

  get sessionId(): string {
    return this.parts.identity.sessionId;
  }

  /** Takes effect at once, and resolves when this device has stored it. */
  change(...changes: AccountChange[]): Promise<void> {
    for (const change of changes) {
      this.configs.apply(change);
      if (change.kind === "profile") this.#journal.write("profile", change);
      else if (change.kind === "contact") this.#journal.write(`contact ${change.userId}`, change);
      else if (change.kind === "pin") this.#keepPins([change]);
      else this.#journal.keep(`${change.kind} ${change.groupId}`, change);
    }
    this.#writer.runLater(WRITE_DELAY_MS);
    return this.#save();
  }

  /** Whether any of the account's devices has ever pinned an identity for a user, or forgotten one. */
  hasJudged(userId: string): boolean {
    return this.#journal.hasStamp(`contact ${userId}`);
  }

  /** Merges the slots among a sync's account data. Returns whether there were any. */
  async read(events: IMinimalEvent[]): Promise<boolean> {
    const slots = events.filter(({ type }) => type.startsWith(ACCOUNT_SLOT_PREFIX));
    // The first sync has every slot.
    this.#isSlotUnread = false;
    if (slots.length > 0) {
      this.#merge(slots.map(({ content }) => content));
      await this.#save();
    }
    if (this.configs.set.needsPush) this.#writer.runLater(WRITE_DELAY_MS);
    return slots.length > 0;
  }

  /** Resolves when the server has every change made so far. */
  flush(): Promise<void> {
    return this.configs.set.needsPush ? this.#writer.run() : this.#writer.flush();
  }

  #merge(contents: IContent[]): void {
    const frames = contents.flatMap((content) => {
      const box = readBytes(content.data);
      const opened = box && decrypt(this.#key, box);
      return (opened && unpackFrame(opened)) ?? [];
    });
    this.configs.set.merge(frames.map(({ parts }) => parts));
    this.configs.reindex();
    for (const { header } of frames) this.#journal.learn(header.stamps);
    for (const change of this.#journal.changes) this.configs.apply(change);
    this.#keepPins(frames.flatMap(({ parts }) => pinsInSlot(this.parts.identity, parts)));
  }

  /** Every pin counts as this device's own change, so no merge loses one, and a room's first stays its only one. */
  #keepPins(pins: PinChange[]): void {
    for (const pin of pins) {
      if (!this.configs.admits(pin)) continue;
      this.configs.apply(pin);
      this.#journal.keep(`pin ${pin.groupId}`, pin);
    }
  }

  async #writeSlot(): Promise<void> {
    const { server, slot } = this.parts;
    if (this.#isSlotUnread) {
      const content = await server.getAccountData(ACCOUNT_SLOT_PREFIX + slot);
      if (content) this.#merge([content]);
      this.#isSlotUnread = false;
    }
    if (!this.configs.set.needsPush) return;
    const { parts, confirm } = this.configs.set.push();
    const box = encrypt(this.#key, packFrame({ header: { stamps: this.#journal.stamps }, parts }));
    await server.setAccountData(ACCOUNT_SLOT_PREFIX + slot, { data: encodeBase64Url(box) });
    confirm();
    await this.#save();
  }

  #save(): Promise<void> {
    return this.parts.local.save("account", () => ({
      header: { journal: this.#journal.save(), isSlotUnread: this.#isSlotUnread },
      parts: this.configs.set.dump(),
    }));
  }
}
