import type { IContent } from "@covey/timeline";
import * as wasm from "@matrix-org/matrix-sdk-crypto-wasm";
import { SyncState } from "../client/events.js";
import type { MatrixClient } from "../client/matrix-client.js";
import type { EventPayload } from "../encryption/encryption.js";
import { orNullIfNotFound } from "../http/errors.js";
import { Serial } from "../util/async.js";
import { type Machine, toUserIds } from "./machine.js";

const VISIBILITIES = new Map([
  ["invited", wasm.HistoryVisibility.Invited],
  ["joined", wasm.HistoryVisibility.Joined],
  ["world_readable", wasm.HistoryVisibility.WorldReadable],
]);

interface Audience {
  userIds: string[];
  visibility: string;
}

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) > 0;

/** Gets a room's key to every device that may read it, and encrypts with it. */
export class RoomKeys {
  /** Withholds keys from devices that are not verified. */
  onlyVerified = false;
  // The library wants one claim of one-time keys at a time, and one share for each room.
  readonly #turns = new Serial();

  constructor(
    private readonly machine: Machine,
    private readonly client: MatrixClient,
  ) {}

  /** With an event, resolves to its encrypted content. */
  async share(
    roomId: string,
    settings: IContent,
    signal: AbortSignal,
    event?: EventPayload,
  ): Promise<IContent | undefined> {
    const { machine } = this;
    const { olm } = machine;
    const { userIds, visibility } = await this.#audience(roomId);
    await olm.updateTrackedUsers(toUserIds(userIds));
    await machine.pump(signal);
    // Only a sync says whose devices have changed.
    if (this.client.getSyncState() !== SyncState.Syncing) await machine.refresh(userIds, signal);
    return this.#turns.run(async () => {
      signal.throwIfAborted();
      const claim = await olm.getMissingSessions(toUserIds(userIds));
      if (claim) await machine.send(claim, signal);
      const shares = await olm.shareRoomKey(
        new wasm.RoomId(roomId),
        toUserIds(userIds),
        this.#settings(roomId, settings, visibility),
      );
      for (const request of shares) await machine.send(request, signal);
      const encrypted =
        event && (await olm.encryptRoomEvent(new wasm.RoomId(roomId), event.type, JSON.stringify(event.content)));
      // The ratchet has moved, and must not give the same key again after a crash.
      await machine.save();
      return encrypted ? JSON.parse(encrypted) : undefined;
    });
  }

  /** Makes the next message in a room start a new session. */
  discard(roomId: string): Promise<void> {
    return this.#turns.run(async () => {
      await this.machine.olm.invalidateGroupSession(new wasm.RoomId(roomId));
      await this.machine.save();
    });
  }

  /** A room that is behind may still list someone who has been removed, so then the server is asked. */
  async #audience(roomId: string): Promise<Audience> {
    const { client } = this;
    const room = (await client.isRoomCurrent(roomId)) && client.getRoom(roomId);
    if (room) {
      const members = await room.getEncryptionTargetMembers();
      return { userIds: members.map(({ userId }) => userId), visibility: room.getHistoryVisibility() };
    }
    const [{ chunk }, setting] = await Promise.all([
      client.members(roomId, undefined, "leave"),
      orNullIfNotFound(client.getStateEvent(roomId, "m.room.history_visibility")),
    ]);
    const visibility = setting?.history_visibility ?? "shared";
    const readers = visibility === "joined" ? ["join"] : ["join", "invite"];
    const userIds = chunk
      .filter(({ content }) => readers.includes(content.membership ?? ""))
      .map((event) => event.state_key!);
    return { userIds, visibility };
  }

  #settings(
    roomId: string,
    { rotation_period_ms, rotation_period_msgs }: IContent,
    visibility: string,
  ): wasm.EncryptionSettings {
    const settings = new wasm.EncryptionSettings();
    const onlyVerified = this.client.getRoom(roomId)?.getBlacklistUnverifiedDevices() ?? this.onlyVerified;
    settings.algorithm = wasm.EncryptionAlgorithm.MegolmV1AesSha2;
    settings.historyVisibility = VISIBILITIES.get(visibility) ?? wasm.HistoryVisibility.Shared;
    settings.sharingStrategy = onlyVerified
      ? wasm.CollectStrategy.onlyTrustedDevices()
      : wasm.CollectStrategy.allDevices();
    if (isCount(rotation_period_ms)) settings.rotationPeriod = BigInt(rotation_period_ms) * 1000n;
    if (isCount(rotation_period_msgs)) settings.rotationPeriodMessages = BigInt(rotation_period_msgs);
    return settings;
  }
}
