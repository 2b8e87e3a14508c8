import { EventStatus, type Room } from "@covey/timeline";
import type { Encryption, EventPayload } from "../encryption/encryption.js";
import type { EncryptionRegistry } from "../encryption/registry.js";
import {
  ConnectionError,
  hasStatus,
  isTransient,
  orNullIfNotFound,
  requireField,
  safeGetRetryAfterMs,
} from "../http/errors.js";
import type { MatrixHttpApi } from "../http/http-api.js";
import { path } from "../http/request.js";
import type { Store } from "../store/store.js";
import type { ISendEventResponse } from "../types/rooms.js";
import { backoffMs, sleep, untilAborted } from "../util/async.js";
import type { Outgoing } from "./outgoing.js";

/** An event was not sent, because its room is encrypted and the client cannot encrypt for it. */
export class EncryptionRequiredError extends Error {
  override name = "EncryptionRequiredError";

  constructor(
    readonly roomId: string,
    algorithm: unknown,
  ) {
    const remedy =
      algorithm === undefined || algorithm === "m.megolm.v1.aes-sha2"
        ? 'Import "@covey/sync/megolm" and call initRustCrypto() before startClient()'
        : `This client has nothing for the algorithm ${JSON.stringify(algorithm)}`;
    super(`${roomId} is encrypted, so nothing was sent. ${remedy}`);
  }
}

const MAX_RETRIES = 4;
const SEND_TIMEOUT_MS = 30_000;

export interface CourierParts {
  http: MatrixHttpApi;
  encryptions: EncryptionRegistry;
  store(): Store;
  getRoom(roomId: string): Room | undefined;
  /** Whether the room in memory can be trusted to show that encryption has been turned on. */
  isCurrent(roomId: string): Promise<boolean>;
}

/** Gets one event to the server: encrypts it or refuses to, and tries again while that may help. */
export class Courier {
  constructor(private readonly parts: CourierParts) {}

  isEncrypted(roomId: string): boolean {
    const { encryptions, getRoom } = this.parts;
    return Boolean(
      encryptions.forRoom(roomId) ?? getRoom(roomId)?.currentState.getStateEvents("m.room.encryption", ""),
    );
  }

  /** Resolves to the event's ID. */
  async deliver(outgoing: Outgoing, signal: AbortSignal): Promise<string> {
    // Waiting out an outage is worth it only if the queue would survive a restart.
    const isPatient = this.parts.store().durable;
    for (let failures = 1, retries = 0; ; failures++) {
      try {
        outgoing.setStatus(EventStatus.SENDING);
        return await untilAborted(this.#attempt(outgoing, signal), signal);
      } catch (error) {
        signal.throwIfAborted();
        // The remote echo shows that the server acted, whatever became of its reply.
        if (outgoing.event.status === null) return outgoing.event.getId()!;
        const isOutage = error instanceof ConnectionError || hasStatus(error, 429, 502, 503, 504);
        const isWorthRetrying = isTransient(error) && !(error instanceof ConnectionError);
        if (!(isPatient && isOutage) && !(isWorthRetrying && retries++ < MAX_RETRIES)) throw error;
        if (isPatient) outgoing.setStatus(EventStatus.QUEUED);
        const askedMs = safeGetRetryAfterMs(error, 0);
        await (askedMs > 0
          ? sleep(askedMs, signal)
          : outgoing.pause.wait(backoffMs(failures, isPatient ? 250 : 1000), signal));
        signal.throwIfAborted();
      }
    }
  }

  async #attempt(outgoing: Outgoing, abortSignal: AbortSignal): Promise<string> {
    const { encryptions } = this.parts;
    const { roomId, txnId, redacts } = outgoing.entry;
    if (outgoing.refersToUnsent) throw new Error("This event refers to another that has not been sent");
    const encryption = await this.#encryptionFor(outgoing, abortSignal);
    const { type, content } = await this.#wireForm(outgoing, encryption, abortSignal);
    const endpoint = redacts
      ? path`/rooms/${roomId}/redact/${redacts}/${txnId}`
      : path`/rooms/${roomId}/send/${type}/${txnId}`;
    // Middleware may hold a request for long, so that one stays open to cancelling.
    outgoing.isOnWire = !encryptions.forRoom(roomId)?.intercept;
    try {
      const reply = await this.#request<ISendEventResponse>("PUT", endpoint, abortSignal, content);
      return requireField(reply, "event_id", "a send").event_id;
    } finally {
      outgoing.isOnWire = false;
    }
  }

  /** Resolves to `undefined` only when plain text is right. */
  async #encryptionFor({ entry }: Outgoing, signal: AbortSignal): Promise<Encryption | undefined> {
    const { encryptions } = this.parts;
    const { roomId } = entry;
    const covering = encryptions.forRoom(roomId);
    if (covering) return covering;
    // A redaction goes in the clear under Megolm too.
    if (entry.redacts && !entry.content.reason) return undefined;
    const settings = await this.#encryptionSettings(roomId, signal);
    if (!settings && !entry.encrypted) return undefined;
    const encryption = encryptions.forRoom(roomId) ?? (settings && encryptions.adopt(roomId, settings));
    if (encryption) return encryption;
    if (entry.redacts && settings?.algorithm === "m.megolm.v1.aes-sha2") return undefined;
    throw new EncryptionRequiredError(roomId, settings?.algorithm);
  }

  /** Asks the server about a room that was only just created or joined, or that has not been synced lately. */
  async #encryptionSettings(roomId: string, signal: AbortSignal): Promise<Record<string, unknown> | undefined> {
    const { getRoom, isCurrent } = this.parts;
    const isTrusted = await isCurrent(roomId);
    const known = getRoom(roomId)?.currentState.getStateEvents("m.room.encryption", "");
    if (known) return known.getContent();
    if (isTrusted) return undefined;
    const endpoint = path`/rooms/${roomId}/state/m.room.encryption/`;
    const content = await orNullIfNotFound(this.#request<Record<string, unknown>>("GET", endpoint, signal));
    return content?.algorithm === undefined ? undefined : content;
  }

  #request<T>(method: string, endpoint: string, abortSignal: AbortSignal, body?: object): Promise<T> {
    const { http } = this.parts;
    const localTimeoutMs = http.opts.localTimeoutMs ?? SEND_TIMEOUT_MS;
    return http.authedRequest(method, endpoint, undefined, body, { abortSignal, localTimeoutMs });
  }

  async #wireForm(outgoing: Outgoing, encryption: Encryption | undefined, signal: AbortSignal): Promise<EventPayload> {
    const { type, content, redacts } = outgoing.entry;
    if (redacts || !encryption?.encryptEvent) return { type, content };
    outgoing.setStatus(EventStatus.ENCRYPTING);
    const encrypted = await encryption.encryptEvent(outgoing.event, { type, content }, signal);
    signal.throwIfAborted();
    outgoing.setStatus(EventStatus.SENDING);
    return encrypted;
  }
}
