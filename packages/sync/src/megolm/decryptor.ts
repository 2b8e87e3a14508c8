import { DecryptionFailureCode as Code, type DecryptionResult, type MatrixEvent } from "@covey/timeline";
import * as wasm from "@matrix-org/matrix-sdk-crypto-wasm";
import { type EventEncryptionInfo, EventShieldColour, EventShieldReason } from "../encryption/crypto-types.js";
import { asError } from "../util/async.js";
import type { Backup } from "./backup.js";
import type { Machine } from "./machine.js";
import { ReplayGuard } from "./replays.js";

class DecryptionError extends Error {
  override name = "DecryptionError";

  constructor(
    readonly code: Code,
    message: string,
  ) {
    super(message);
  }
}

const { MissingRoomKey, UnknownMessageIndex } = wasm.DecryptionErrorCode;

const SHIELD_COLOURS = {
  [wasm.ShieldColor.None]: EventShieldColour.NONE,
  [wasm.ShieldColor.Grey]: EventShieldColour.GREY,
  [wasm.ShieldColor.Red]: EventShieldColour.RED,
};

const SHIELD_REASONS = {
  [wasm.ShieldStateCode.AuthenticityNotGuaranteed]: EventShieldReason.AUTHENTICITY_NOT_GUARANTEED,
  [wasm.ShieldStateCode.UnknownDevice]: EventShieldReason.UNKNOWN_DEVICE,
  [wasm.ShieldStateCode.UnsignedDevice]: EventShieldReason.UNSIGNED_DEVICE,
  [wasm.ShieldStateCode.UnverifiedIdentity]: EventShieldReason.UNVERIFIED_IDENTITY,
  [wasm.ShieldStateCode.VerificationViolation]: EventShieldReason.VERIFICATION_VIOLATION,
  [wasm.ShieldStateCode.MismatchedSender]: EventShieldReason.MISMATCHED_SENDER,
};

function wireJson(event: MatrixEvent): string {
  const { event_id, sender, origin_server_ts } = event.event;
  return JSON.stringify({
    event_id,
    sender,
    origin_server_ts,
    type: event.getWireType(),
    content: event.getWireContent(),
  });
}

/** Decrypts room events, and again when a key comes late. */
export class Decryptor {
  /** By session ID. The references are weak, so that an event whose key never comes goes when its room drops it. */
  readonly #waiting = new Map<string, Set<WeakRef<MatrixEvent>>>();
  readonly #references = new WeakMap<MatrixEvent, WeakRef<MatrixEvent>>();
  readonly #collected = new FinalizationRegistry<[string, WeakRef<MatrixEvent>]>((held) => this.#stopWaiting(...held));
  readonly #replays = new ReplayGuard();
  readonly #settings = new wasm.DecryptionSettings(wasm.TrustRequirement.Untrusted);

  constructor(
    private readonly machine: Machine,
    private readonly backup: Backup,
    private readonly report: (error: unknown) => void,
  ) {}

  decrypt(event: MatrixEvent): Promise<void> {
    return event.attemptDecryption({
      decryptEvent: () => this.#attempt(event).then((result) => this.#unlessReplayed(event, result)),
    });
  }

  /** A session's key has come, or word that it will not. */
  retry(sessionId: string): void {
    for (const reference of [...(this.#waiting.get(sessionId) ?? [])]) {
      const event = reference.deref();
      const isUnread = event?.isBeingDecrypted() || event?.isDecryptionFailure();
      if (event && isUnread && !event.isRedacted()) this.decrypt(event).catch(this.report);
    }
  }

  async describe(event: MatrixEvent): Promise<EventEncryptionInfo | null> {
    if (!event.isEncrypted() || !event.getClearContent() || event.isDecryptionFailure()) return null;
    if (event.status !== null) return { shieldColour: EventShieldColour.NONE, shieldReason: null };
    const info = await this.machine.olm.getRoomEventEncryptionInfo(
      wireJson(event),
      new wasm.RoomId(event.getRoomId()!),
    );
    const { color, code } = info.shieldState(false);
    return {
      shieldColour: SHIELD_COLOURS[color],
      shieldReason: code == null ? null : (SHIELD_REASONS[code] ?? EventShieldReason.UNKNOWN),
    };
  }

  async #attempt(event: MatrixEvent): Promise<DecryptionResult> {
    const sessionId = String(event.getWireContent().session_id);
    // It waits from the start, because the key can arrive while the attempt is failing.
    const reference = this.#wait(sessionId, event);
    try {
      const opened = await this.machine.olm.decryptRoomEvent(
        wireJson(event),
        new wasm.RoomId(event.getRoomId()!),
        this.#settings,
      );
      this.#stopWaiting(sessionId, reference);
      this.#collected.unregister(reference);
      const { type, content } = JSON.parse(opened.event);
      const result = {
        clearEvent: { type, content },
        senderCurve25519Key: opened.senderCurve25519Key,
        claimedEd25519Key: opened.senderClaimedEd25519Key,
        keyForwardedBy: opened.forwarder?.toString(),
      };
      opened.free();
      return result;
    } catch (error) {
      if (!(error instanceof wasm.MegolmDecryptionError))
        throw new DecryptionError(Code.UNKNOWN_ERROR, asError(error).message);
      if (error.code !== MissingRoomKey && error.code !== UnknownMessageIndex)
        throw new DecryptionError(Code.UNKNOWN_ERROR, error.description);
      this.backup.fetchKey(event.getRoomId()!, sessionId);
      throw this.#whyNoKey(event, error);
    }
  }

  #unlessReplayed(event: MatrixEvent, result: DecryptionResult): DecryptionResult {
    const first = this.#replays.earlierCopy(event.getWireContent().ciphertext, event.getId()!);
    if (first === undefined) return result;
    throw new DecryptionError(Code.UNKNOWN_ERROR, `It is a copy of ${first}, and may have been replayed`);
  }

  #whyNoKey(event: MatrixEvent, error: wasm.MegolmDecryptionError): DecryptionError {
    const { membership = "join" } = event.getUnsigned();
    if (membership !== "join" && membership !== "invite") {
      return new DecryptionError(Code.HISTORICAL_MESSAGE_USER_NOT_JOINED, "It was sent when we were not in the room");
    }
    if (event.getTs() <= this.machine.olm.deviceCreationTimeMs) {
      const { isOnServer, isReadable } = this.backup;
      const withBackup = isReadable
        ? Code.HISTORICAL_MESSAGE_WORKING_BACKUP
        : Code.HISTORICAL_MESSAGE_BACKUP_UNCONFIGURED;
      return new DecryptionError(
        isOnServer ? withBackup : Code.HISTORICAL_MESSAGE_NO_KEY_BACKUP,
        "It was sent before this device logged in",
      );
    }
    if (error.withheldCode) {
      const code =
        error.withheldCode === "m.unverified"
          ? Code.MEGOLM_KEY_WITHHELD_FOR_UNVERIFIED_DEVICE
          : Code.MEGOLM_KEY_WITHHELD;
      return new DecryptionError(code, `The sender withheld its key (${error.withheldCode})`);
    }
    return error.code === MissingRoomKey
      ? new DecryptionError(Code.MEGOLM_UNKNOWN_INBOUND_SESSION_ID, "Its key has not arrived")
      : new DecryptionError(Code.OLM_UNKNOWN_MESSAGE_INDEX, "The key that we have starts at a later message");
  }

  #wait(sessionId: string, event: MatrixEvent): WeakRef<MatrixEvent> {
    let reference = this.#references.get(event);
    if (!reference) {
      this.#references.set(event, (reference = new WeakRef(event)));
      this.#collected.register(event, [sessionId, reference], reference);
    }
    this.#waiting.set(sessionId, (this.#waiting.get(sessionId) ?? new Set()).add(reference));
    return reference;
  }

  #stopWaiting(sessionId: string, reference: WeakRef<MatrixEvent>): void {
    const events = this.#waiting.get(sessionId);
    if (events?.delete(reference) && events.size === 0) this.#waiting.delete(sessionId);
  }
}
