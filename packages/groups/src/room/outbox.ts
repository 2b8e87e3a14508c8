import type { IContent } from "@covey/sync";
import { path, untilAborted } from "@covey/sync/support";
import type { Context } from "../context.js";
import { SealedError } from "../errors.js";
import type { CurrentKey } from "../group/keyring.js";
import type { Replica } from "../group/replica.js";
import { encodePlaintext, messageId, nonceFor } from "../wire/message.js";
import { ALGORITHM, ENCRYPTED_EVENT } from "../wire/names.js";
import { wrapParcel } from "../wire/parcel.js";
import type { Notes } from "./notes.js";

export interface Outgoing {
  txnId: string;
  type: string;
  content: IContent;
  signal: AbortSignal;
}

/** Seals and sends one attempt at a message. */
export class Outbox {
  constructor(
    private readonly context: Context,
    private readonly replica: Replica,
    private readonly notes: Notes,
    /** Throws unless this account may write to the group. */
    private readonly checkStanding: () => void,
  ) {}

  /** Resolves to the message's own ID. */
  async send({ txnId, type, content, signal }: Outgoing): Promise<string> {
    const { identity, server } = this.context;
    const { state } = this.replica;
    const { roomId } = state.pin;
    if (type === ENCRYPTED_EVENT)
      throw new SealedError("refused", "A sealed group takes no event that is encrypted already");
    if (typeof content.url === "string" && content.url.startsWith("mxc://")) {
      throw new SealedError(
        "refused",
        "That file was uploaded unencrypted, so it was not sent. Use the group's sendFile()",
      );
    }
    const { ts, name } = await this.notes.draftFor(txnId);
    const nonce = nonceFor(identity, roomId, txnId);
    const plaintext = encodePlaintext({ room: roomId, sender: server.userId, ts, nonce, name, type, content });

    for (;;) {
      const { id, key } = await this.#awaitKey(signal);
      const parcel = await wrapParcel(server, state.keys.encryptMessage(plaintext, { key }), signal);
      // A removal may have been learned of during the upload.
      if (state.currentKey?.id !== id) continue;
      const endpoint = path`/rooms/${roomId}/send/${ENCRYPTED_EVENT}/${txnId}`;
      await server.request("PUT", endpoint, { algorithm: ALGORITHM, ...parcel }, { signal });
      return messageId(identity.sessionId, plaintext);
    }
  }

  /** Waits rather than use a key that a removed member holds. */
  async #awaitKey(signal: AbortSignal): Promise<CurrentKey> {
    const { replica } = this;
    for (let hasAsked = false; ; hasAsked = true) {
      this.checkStanding();
      const current = replica.state.currentKey;
      if (current) return current;
      await (hasAsked ? replica.nextChange(signal) : untilAborted(this.#askForKey(), signal));
    }
  }

  #askForKey(): Promise<unknown> {
    return this.replica.state.secret ? this.replica.reconcile() : this.replica.refresh();
  }
}
