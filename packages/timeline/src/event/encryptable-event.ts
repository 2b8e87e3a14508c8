import { DecryptionFailureCode, EventType } from "../enums.js";
import { MatrixEventEvent } from "../event-names.js";
import { asString, isRecord } from "../json.js";
import type { DecryptionFailure, DecryptionResult, IContent, IEvent } from "../wire.js";
import { EventFields } from "./event-fields.js";
import type { EventDecryptor, IDecryptOptions } from "./event-types.js";
import type { MatrixEvent } from "./matrix-event.js";

const CIPHER_FIELDS = new Set(["algorithm", "ciphertext", "device_id", "sender_key", "session_id"]);

/** The part of `MatrixEvent` that holds a plaintext beside the ciphertext. */
export class EncryptableEvent extends EventFields {
  /** Whether the event travels encrypted. */
  isEncrypted(): boolean {
    return this.json.type === EventType.RoomMessageEncrypted && !this.isState();
  }

  /** Replaces the type and content on the wire, and keeps the present ones as the plaintext. */
  makeEncrypted(
    cryptoType: string,
    cryptoContent: object,
    senderCurve25519Key: string,
    claimedEd25519Key: string,
  ): void {
    const clearEvent = { type: this.getType(), content: this.getClearContent() ?? this.getWireContent() };
    this.withExtras().decrypted = { clearEvent, senderCurve25519Key, claimedEd25519Key };
    this.json.type = cryptoType;
    this.json.content = cryptoContent;
  }

  /** Whether the event is encrypted, and nobody has tried to decrypt it yet. */
  shouldAttemptDecryption(): boolean {
    return this.isEncrypted() && !this.isRedacted() && !this.extras?.decrypted && !this.isBeingDecrypted();
  }

  /** Decrypts the event. A failure does not reject: it shows in `isDecryptionFailure()` and in the content. */
  async attemptDecryption(this: MatrixEvent, crypto: EventDecryptor, options: IDecryptOptions = {}): Promise<void> {
    if (!this.isEncrypted()) throw new Error("Attempt to decrypt event which isn't encrypted");
    const extras = this.withExtras();
    if (extras.decrypted && !this.isDecryptionFailure()) {
      throw new Error("Attempt to decrypt event which has already been decrypted");
    }
    // A second call means that a key has arrived, which the running attempt may have missed.
    if (extras.decrypting) extras.decryptAgain = true;
    return (extras.decrypting ??= this.decryptUntilSettled(crypto, options.emit !== false));
  }

  /** Gives the event a plaintext that is already at hand. */
  setDecrypted(this: MatrixEvent, result: DecryptionResult): void {
    this.settle(result, undefined, true);
  }

  /** Whether a decryption is under way. */
  isBeingDecrypted(): boolean {
    return this.extras?.decrypting !== undefined;
  }

  /** The decryption that is under way. */
  getDecryptionPromise(): Promise<void> | null {
    return this.extras?.decrypting ?? null;
  }

  /** Whether the last attempt to decrypt failed. */
  isDecryptionFailure(): boolean {
    return this.decryptionFailureReason !== null;
  }

  /** Why the last attempt to decrypt failed. */
  get decryptionFailureReason(): DecryptionFailureCode | null {
    return this.extras?.failureCode ?? null;
  }

  /** The decrypted content, or null if there is none. */
  getClearContent(): IContent | null {
    return this.extras?.decrypted?.clearEvent.content ?? null;
  }

  /** The event's JSON as if it had been sent in the clear, with the newest edit applied. */
  getEffectiveEvent(): IEvent {
    const content = { ...this.getContent() };
    const inTheClear = this.isEncrypted() ? Object.entries(this.getWireContent()) : [];
    const extra = inTheClear.filter(([key]) => !CIPHER_FIELDS.has(key) && !Object.hasOwn(content, key));
    return { ...this.event, type: this.getType(), content: { ...content, ...Object.fromEntries(extra) } } as IEvent;
  }

  /** The Curve25519 key of the device that sent the event. */
  getSenderKey(): string | null {
    return this.extras?.decrypted?.senderCurve25519Key ?? null;
  }

  /** The Ed25519 key that the sender claims to have. */
  getClaimedEd25519Key(): string | null {
    return this.extras?.decrypted?.claimedEd25519Key ?? null;
  }

  /** The keys that the sender claims to have, by algorithm. */
  getKeysClaimed(): Partial<Record<"ed25519", string>> {
    const ed25519 = this.getClaimedEd25519Key();
    return ed25519 ? { ed25519 } : {};
  }

  /** Who shared the key with us, if it was not the sender. */
  getKeyForwardingUser(): string | undefined {
    return this.extras?.decrypted?.keyForwardedBy;
  }

  /** @deprecated Always empty, as in matrix-js-sdk. Use `getKeyForwardingUser`. */
  getForwardingCurve25519KeyChain(): string[] {
    return [];
  }

  /** @deprecated Always false, as in matrix-js-sdk. */
  isKeySourceUntrusted(): false {
    return false;
  }

  /** The devices to ask for a missing key: all of our own. */
  getKeyRequestRecipients(userId: string): { userId: string; deviceId: string }[] {
    return [{ userId, deviceId: "*" }];
  }

  private async decryptUntilSettled(this: MatrixEvent, crypto: EventDecryptor, announce: boolean): Promise<void> {
    const extras = this.withExtras();
    await undefined; // Lets the caller store this promise first.
    let result: DecryptionResult | undefined;
    let failure: DecryptionFailure | undefined;
    do {
      extras.decryptAgain = false;
      try {
        result = await crypto.decryptEvent(this);
        failure = undefined;
      } catch (error) {
        failure = error instanceof Error ? error : new Error(String(error));
      }
    } while (failure && extras.decryptAgain);
    extras.decrypting = undefined;
    this.settle(result ?? placeholderFor(failure), failure, announce);
  }

  private settle(
    this: MatrixEvent,
    result: DecryptionResult,
    failure: DecryptionFailure | undefined,
    announce: boolean,
  ): void {
    const extras = this.withExtras();
    if (this.isRedacted() && !extras.localRedaction) return;
    const { type, content } = result.clearEvent ?? {};
    const isSound = typeof type === "string" && isRecord(content);
    const clearEvent = { type: asString(type) ?? "", content: isRecord(content) ? content : {} };
    extras.decrypted = isSound ? result : { ...result, clearEvent };
    if (failure || extras.failureCode) {
      extras.failureCode = failure && (failure.code ?? DecryptionFailureCode.UNKNOWN_ERROR);
    }
    if (extras.push) extras.push = undefined;
    this.room?.changes.decrypted(this);
    if (announce) this.emit(MatrixEventEvent.Decrypted, this, failure);
  }
}

function placeholderFor(failure: Error | undefined): DecryptionResult {
  const content = { msgtype: "m.bad.encrypted", body: `** Unable to decrypt: ${String(failure)} **` };
  return { clearEvent: { type: EventType.RoomMessage, content } };
}
