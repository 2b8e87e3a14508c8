import type { IContent, MatrixEvent } from "@covey/timeline";
import * as wasm from "@matrix-org/matrix-sdk-crypto-wasm";
import { ClientEvent, type OlmEncryptionInfo } from "../client/events.js";
import type { MatrixClient } from "../client/matrix-client.js";
import type { Encryption, EventPayload } from "../encryption/encryption.js";
import { checkEvents } from "../sync/check-response.js";
import { stateChanges } from "../sync/sections.js";
import type { ISyncResponse, IToDeviceEvent } from "../types/sync.js";
import { decodeUtf8, encodeUtf8 } from "../util/bytes.js";
import { parseObject, serialise } from "../util/json.js";
import type { Backup } from "./backup.js";
import type { Decryptor } from "./decryptor.js";
import { type Machine, toUserIds } from "./machine.js";
import type { RoomKeys } from "./room-keys.js";

const MEGOLM = "m.megolm.v1.aes-sha2";
const ROOMS = "megolm/room/";

export interface MegolmParts {
  client: MatrixClient;
  machine: Machine;
  roomKeys: RoomKeys;
  decryptor: Decryptor;
  backup: Backup;
}

const strings = (list: unknown): string[] =>
  Array.isArray(list) ? list.filter((item) => typeof item === "string") : [];

/** Megolm as the client sees it: which rooms are encrypted, and what each sync means for the keys. */
export class MegolmEncryption implements Encryption {
  readonly serverSeesRelations = true;
  /** The settings of every room that has ever been seen encrypted, so that no later state can turn it off. */
  readonly #rooms = new Map<string, IContent>();
  readonly #unsavedRooms = new Set<string>();
  readonly #senders = new WeakMap<IToDeviceEvent, OlmEncryptionInfo>();
  #hasPosition = false;
  #hasPublished = false;

  constructor(private readonly parts: MegolmParts) {}

  async load(): Promise<void> {
    for (const [key, bytes] of await this.parts.client.store.listValues(ROOMS)) {
      this.#rooms.set(key.slice(ROOMS.length), parseObject(decodeUtf8(bytes)) ?? {});
    }
  }

  covers(roomId: string): boolean {
    return this.#rooms.has(roomId);
  }

  adopt(roomId: string, { algorithm, rotation_period_ms, rotation_period_msgs }: IContent): boolean {
    if (algorithm !== MEGOLM) return false;
    const known = this.#rooms.get(roomId);
    if (known && known.rotation_period_ms === rotation_period_ms && known.rotation_period_msgs === rotation_period_msgs)
      return true;
    const period = (value: unknown): unknown => (typeof value === "number" ? value : undefined);
    this.#rooms.set(roomId, {
      rotation_period_ms: period(rotation_period_ms),
      rotation_period_msgs: period(rotation_period_msgs),
    });
    this.#unsavedRooms.add(roomId);
    return true;
  }

  start(): void {
    this.parts.machine.start();
    this.parts.backup.checkSoon();
  }

  stop(): void {
    this.parts.machine.stop();
  }

  /** The keys are saved before this resolves, since the server deletes to-device events once the token moves on. */
  async readSync(response: ISyncResponse, { fromStore }: { fromStore: boolean }): Promise<ISyncResponse> {
    const { machine, backup, roomKeys } = this.parts;
    const { members, withDepartures } = this.#readRooms(response);
    if (fromStore) {
      this.#hasPosition = true;
      return response;
    }
    // The library ends a session only for those whom we gave it to, but an inviter may have passed it on.
    for (const roomId of withDepartures) void machine.inBackground(`rotate ${roomId}`, () => roomKeys.discard(roomId));
    // A first sync does not say whose devices changed while there was no position to count from.
    if (!this.#hasPosition) await machine.olm.markAllTrackedUsersAsDirty();
    const events = await this.#receive(response);
    // So that others can encrypt for this device by the time that the app hears PREPARED.
    if (!this.#hasPublished) await machine.inBackground("publish", (signal) => machine.pump(signal));
    if (members.size > 0) await machine.olm.updateTrackedUsers(toUserIds(members));
    await Promise.all([machine.save(), this.#saveRooms()]);
    this.#hasPosition = this.#hasPublished = true;
    void machine.inBackground("pump", (signal) => machine.pump(signal));
    backup.catchUp();
    return { ...response, to_device: { events } };
  }

  async encryptEvent(event: MatrixEvent, plaintext: EventPayload, signal: AbortSignal): Promise<EventPayload> {
    // Reactions go in the clear, as other clients send them: all that they say is in the relation, which the server must see.
    if (plaintext.type === "m.reaction") return plaintext;
    const { machine, roomKeys } = this.parts;
    const roomId = event.getRoomId()!;
    await this.#saveRooms();
    const content = (await roomKeys.share(roomId, this.#rooms.get(roomId)!, signal, plaintext))!;
    const { curve25519, ed25519 } = machine.olm.identityKeys;
    // The remote echo of an earlier attempt may have come in the meantime.
    if (event.status !== null)
      event.makeEncrypted("m.room.encrypted", content, curve25519.toBase64(), ed25519.toBase64());
    return { type: "m.room.encrypted", content };
  }

  decryptEvent(event: MatrixEvent): Promise<void> {
    return this.parts.decryptor.decrypt(event);
  }

  /** Shares a room's key ahead of a message. */
  prepare(roomId: string): void {
    const settings = this.#rooms.get(roomId);
    if (settings)
      void this.parts.machine.inBackground(`share ${roomId}`, (signal) =>
        this.parts.roomKeys.share(roomId, settings, signal),
      );
  }

  senderOf(event: IToDeviceEvent): OlmEncryptionInfo | undefined {
    return this.#senders.get(event);
  }

  /** Notes which rooms are encrypted, and returns who the response shows in them and which someone may have left. */
  #readRooms({ rooms }: ISyncResponse): { members: Set<string>; withDepartures: Set<string> } {
    const members = new Set<string>();
    const withDepartures = new Set<string>();
    for (const [roomId, section] of Object.entries(rooms?.join ?? {})) {
      const events = stateChanges(section);
      for (const { type, state_key, content } of events)
        if (type === "m.room.encryption" && state_key === "") this.adopt(roomId, content);
      if (!this.covers(roomId)) continue;
      // With `state_after`, only the timeline shows someone who left and came back.
      for (const { type, state_key, content } of section.state_after
        ? [...events, ...(section.timeline?.events ?? [])]
        : events) {
        if (type !== "m.room.member" || typeof state_key !== "string") continue;
        const { membership } = content;
        if (membership === "join") members.add(state_key);
        // Across a gap, one who is now invited may have joined and left.
        else if (membership === "leave" || membership === "ban" || section.timeline?.limited)
          withDepartures.add(roomId);
      }
    }
    return { members, withDepartures };
  }

  async #saveRooms(): Promise<void> {
    const roomIds = [...this.#unsavedRooms];
    if (roomIds.length === 0) return;
    await this.parts.client.store.setValues(
      roomIds.map((id) => [ROOMS + id, encodeUtf8(JSON.stringify(this.#rooms.get(id)))]),
    );
    for (const roomId of roomIds) this.#unsavedRooms.delete(roomId);
  }

  /** Resolves to the to-device events that the app should see. */
  async #receive(response: ISyncResponse): Promise<IToDeviceEvent[]> {
    const { client, machine } = this.parts;
    const {
      to_device,
      device_lists,
      device_one_time_keys_count = {},
      device_unused_fallback_key_types: fallbacks,
    } = response;
    const results = await machine.olm.receiveSyncChanges(
      serialise(to_device?.events ?? []),
      new wasm.DeviceLists(toUserIds(strings(device_lists?.changed)), toUserIds(strings(device_lists?.left))),
      new Map(
        Object.entries(device_one_time_keys_count).filter(
          ([, count]) => Number.isInteger(count) && count >= 0 && count < 2 ** 32,
        ),
      ),
      Array.isArray(fallbacks) ? new Set(strings(fallbacks)) : undefined,
    );
    return results.flatMap((result) => {
      const [event] = checkEvents([parseObject(result.rawEvent)]) as IToDeviceEvent[];
      if (!event) return [];
      if (result instanceof wasm.UTDToDeviceEvent || result instanceof wasm.InvalidToDeviceEvent) {
        if (event.type === "m.room.encrypted") client.emit(ClientEvent.UndecryptableToDeviceEvent, event);
        return [];
      }
      if (result instanceof wasm.DecryptedToDeviceEvent) {
        const info = result.encryptionInfo;
        this.#senders.set(event, {
          sender: info.sender.toString(),
          senderDevice: info.senderDevice?.toString(),
          senderCurve25519KeyBase64: info.senderCurve25519Key,
          senderVerified: info.isSenderVerified(),
        });
      }
      return event;
    });
  }
}
