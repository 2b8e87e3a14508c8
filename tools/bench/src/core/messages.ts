import assert from "node:assert/strict";
import {
  createGroupIdentity,
  type GroupIdentity,
  GroupInfo,
  GroupKeys,
  GroupMembers,
  type Identity,
} from "@covey/config";
import type { Row } from "../row.js";
import { chatText, identities, range, seedOf } from "./inputs.js";
import { covey, type Device, KEY_TIME, type Library } from "./library.js";
import { compare, timed, type Trial, WARM_UP_ROUNDS } from "./measure.js";
import { nativeTrials } from "./native.js";

const SENDERS = 20;

function expectSame(found: Uint8Array[], expected: Uint8Array[]): void {
  assert(found.length === expected.length && found.every((bytes, i) => Buffer.compare(bytes, expected[i]) === 0));
}

/** A group of twenty in one library, whose members take turns to send. */
export class Chat {
  readonly group: GroupIdentity = createGroupIdentity(seedOf("group"));
  readonly users: Identity[] = identities("user", SENDERS);
  readonly keyMessages: Uint8Array[];
  readonly texts: Uint8Array[];
  readonly #senders: Device[];
  readonly #sealed: Uint8Array[];

  constructor(library: Library, size: number, count: number, generations = 1) {
    const admin = library(this.users[0], this.group, true);
    for (const { sessionId } of this.users) admin.setMember(sessionId, "Member");
    this.keyMessages = range(generations, () => {
      const message = admin.rekey();
      admin.loadKeys([message]);
      return message;
    });
    admin.close();
    this.#senders = this.users.map((user) => library(user, this.group, false));
    for (const sender of this.#senders) sender.loadKeys(this.keyMessages);
    this.texts = range(count, (i) => chatText(size, `${size} ${i}`));
    this.#sealed = this.#encryptAll();
  }

  readonly encrypt: Trial = () =>
    timed(
      this.texts.length,
      () => this.#encryptAll(),
      (sealed) => expectSame(this.#senders[0].decrypt(sealed.slice(0, SENDERS)), this.texts.slice(0, SENDERS)),
    );

  readonly decrypt: Trial = () => this.decryptThese(this.#sealed, this.texts);

  readonly decryptSingly: Trial = () =>
    timed(
      this.texts.length,
      () => this.#sealed.map((sealed) => this.#senders[1].decryptOne(sealed)),
      (found) => expectSame(found, this.texts),
    );

  decryptThese(sealed: Uint8Array[], texts: Uint8Array[]): number {
    return timed(
      sealed.length,
      () => this.#senders[1].decrypt(sealed),
      (found) => expectSame(found, texts),
    );
  }

  close(): void {
    for (const sender of this.#senders) sender.close();
  }

  #encryptAll(): Uint8Array[] {
    const batches = this.#senders.map((sender, s) => sender.encrypt(this.texts.filter((_, i) => i % SENDERS === s)));
    return this.texts.map((_, i) => batches[i % SENDERS][Math.floor(i / SENDERS)]);
  }
}

/** For each round, the chat's texts from senders who have never been seen, and who send `each` in a row. */
export function fromStrangers(chat: Chat, rounds: number, each: number, label: string): Uint8Array[][] {
  const { group } = chat;
  using info = new GroupInfo({ group });
  using members = new GroupMembers({ group });
  using admin = new GroupKeys({ user: chat.users[0], group, info, members });
  admin.loadMessage({ hash: "k", data: chat.keyMessages[0], timestampMs: KEY_TIME });
  const dump = admin.dump();
  return range(rounds + WARM_UP_ROUNDS, (round) =>
    identities(`${label} ${round}`, chat.texts.length / each).flatMap((user, s) => {
      using keys = new GroupKeys({ user, group, info, members, dump });
      return chat.texts.slice(s * each, (s + 1) * each).map((text) => keys.encryptMessage(text));
    }),
  );
}

export function strangersTrial(chat: Chat, batches: Uint8Array[][]): Trial {
  let round = 0;
  return () => chat.decryptThese(batches[round++], chat.texts);
}

export async function* messageRows(peer: Library): AsyncGenerator<Row> {
  const rounds = 9;
  const open = (size: number, count: number, generations?: number) => {
    const [ours, theirs] = [covey, peer].map((library) => new Chat(library, size, count, generations));
    return {
      ours,
      theirs,
      native: nativeTrials(ours.users[0], ours.texts),
      [Symbol.dispose]: () => [ours, theirs].forEach((chat) => chat.close()),
    };
  };
  {
    using chats = open(200, 600);
    const { ours, theirs, native } = chats;
    const decrypting = { rounds, native: native.decrypt };
    yield compare(
      { name: "Decrypt 200 B from 20 known senders, in batches", target: 6, ...decrypting },
      ours.decrypt,
      theirs.decrypt,
    );
    yield compare(
      { name: "Decrypt 200 B from 20 known senders, one call each", target: 5, ...decrypting },
      ours.decryptSingly,
      theirs.decryptSingly,
    );
    yield compare(
      {
        name: "Decrypt 200 B in batches",
        target: 2,
        against: "sodium-native's primitives alone",
        rounds,
      },
      ours.decrypt,
      native.decrypt,
    );
    yield compare({ name: "Encrypt 200 B", target: 4, rounds, native: native.encrypt }, ours.encrypt, theirs.encrypt);
  }
  {
    using chats = open(200, 200);
    const { ours, theirs, native } = chats;
    const batches = fromStrangers(ours, rounds, 1, "stranger");
    const name = "Decrypt 200 B, every sender new";
    yield compare(
      { name, target: 1.3, rounds, native: native.decrypt },
      strangersTrial(ours, batches),
      strangersTrial(theirs, batches),
    );
  }
  {
    using chats = open(200, 200, 50);
    const name = "Decrypt 200 B in batches, 50 key generations held";
    yield compare({ name, target: 20, rounds, native: chats.native.decrypt }, chats.ours.decrypt, chats.theirs.decrypt);
  }
  {
    using chats = open(65_536, 20);
    const { ours, theirs, native } = chats;
    yield compare(
      { name: "Encrypt 64 KiB of text", target: 5, rounds, native: native.encrypt },
      ours.encrypt,
      theirs.encrypt,
    );
    yield compare(
      { name: "Decrypt 64 KiB of text", target: 5, rounds, native: native.decrypt },
      ours.decrypt,
      theirs.decrypt,
    );
  }
}
