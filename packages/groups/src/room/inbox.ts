import type { IEvent } from "@covey/sync";
import { isTransient, sleep } from "@covey/sync/support";
import type { Context } from "../context.js";
import type { GroupState } from "../group/group-state.js";
import { isTime } from "../wire/encoding.js";
import { MAX_ENVELOPE_BYTES, messageId, nonceFor, parsePlaintext, SEALED_INFO } from "../wire/message.js";
import type { SealedInfo } from "../wire/message.js";
import { ALGORITHM, ENCRYPTED_EVENT } from "../wire/names.js";
import { fetchStored, readParcel } from "../wire/parcel.js";
import { isAdmin, judgeAuthor, type Signed } from "./authors.js";
import { Deletions } from "./deletions.js";
import type { Position, Positions } from "./positions.js";
import type { Seen } from "./seen.js";
import { type Arrival, WaitingRoom } from "./waiting.js";

/** How long a sync or a page waits for messages that are in the media repository. Slower ones are shown late. */
const BODY_WAIT_MS = 5000;

/** What it takes to open a room's messages. A room has it once the account has pinned its group. */
export interface Opener {
  state: GroupState;
  seen: Seen;
}

export function toArrival(wire: IEvent, position: Position, claimsToBeNew: boolean): Arrival | undefined {
  const isSealed = wire.type === ENCRYPTED_EVENT && wire.content.algorithm === ALGORITHM;
  if (!isSealed || typeof wire.event_id !== "string" || !isTime(wire.origin_server_ts)) return undefined;
  const envelope = readParcel(wire.content, MAX_ENVELOPE_BYTES);
  return envelope && { wire, envelope, position, claimsToBeNew };
}

/** Turns sealed events into the messages inside them, a batch at a time. */
export class Inbox {
  opener: Opener | undefined;
  readonly #waiting = new WaitingRoom();
  readonly #deletions: Deletions;
  readonly #downloads = new Map<Arrival, Promise<void>>();
  readonly #unobtainable = new WeakSet<Arrival>();

  constructor(
    private readonly context: Context,
    private readonly roomId: string,
    private readonly positions: Positions,
    private readonly onBody: () => void,
  ) {
    this.#deletions = new Deletions((id) => context.client.getRoom(roomId)?.findEventById(id)?.getSender());
  }

  /**
   * The messages that open now, by their wire events. The others wait for `retry`. After a gap, one that is on show
   * comes through again, since that is how the room learns that it has missed nothing.
   */
  async read(arrivals: Arrival[], followsGap = false): Promise<Map<IEvent, IEvent>> {
    const downloads = this.#download(arrivals);
    if (downloads.length > 0) {
      const done = new AbortController();
      await Promise.race([Promise.all(downloads), sleep(BODY_WAIT_MS, done.signal)]);
      done.abort();
    }
    return this.#admit(arrivals, followsGap);
  }

  /** The waiting messages that open now. */
  retry(): IEvent[] {
    return [...this.#admit(this.#waiting.takeAll()).values()];
  }

  /** Asks again for the bodies that the network kept from us. */
  async retryDownloads(): Promise<void> {
    await Promise.all(this.#download(this.#waiting.arrivals));
  }

  /** For a gap: the timeline starts afresh, and paging brings back what was waiting. */
  forgetWaiting(): void {
    this.#waiting.takeAll();
  }

  /** Opens messages without taking them as shown, and without waiting for any. */
  peek(arrivals: Arrival[]): IEvent[] {
    return [...this.#applyDeletions(this.#open(arrivals, () => {})).values()];
  }

  #admit(arrivals: Arrival[], followsGap = false): Map<IEvent, IEvent> {
    const opened = this.#open(arrivals, (arrival) => this.#unobtainable.has(arrival) || this.#waiting.add(arrival));
    const met = new Set<string>();
    for (const [arrival, { event_id }] of opened) {
      const isNews = arrival.claimsToBeNew && !(followsGap && this.#isOnShow(event_id));
      if (met.has(event_id) || !this.opener!.seen.admit(event_id, arrival.wire.event_id, isNews))
        opened.delete(arrival);
      else met.add(event_id);
    }
    return this.#applyDeletions(opened);
  }

  #isOnShow(id: string): boolean {
    const room = this.context.client.getRoom(this.roomId);
    return room !== null && room.getTimelineForEvent(id) === room.getLiveTimeline();
  }

  #open(arrivals: Arrival[], wait: (arrival: Arrival) => void): Map<Arrival, IEvent> {
    const opened = new Map<Arrival, IEvent>();
    const state = this.opener?.state;
    const hasKeys = state !== undefined && state.keyring.held.length > 0;
    const ready: Arrival[] = [];
    for (const arrival of arrivals) {
      if (hasKeys && arrival.envelope instanceof Uint8Array) ready.push(arrival);
      else wait(arrival);
    }
    if (!state || ready.length === 0) return opened;

    state.keys.decryptMessages(ready.map(({ envelope }) => envelope as Uint8Array)).forEach((result, index) => {
      const arrival = ready[index];
      if (!result.ok) return result.reason === "no-key" ? wait(arrival) : undefined;
      const { sessionId, key, plaintext } = result;
      const message = parsePlaintext(plaintext);
      if (message?.room !== this.roomId || message.sender !== arrival.wire.sender) return;
      const signed = { sessionId, key, message };
      const verdict = judgeAuthor(state, this.positions, signed, arrival.position);
      if (verdict === "wait") wait(arrival);
      if (verdict === "show") opened.set(arrival, this.#toEvent(messageId(sessionId, plaintext), signed, arrival.wire));
    });
    return opened;
  }

  #toEvent(id: string, { sessionId, message }: Signed, wire: IEvent): IEvent {
    const { identity } = this.context;
    const { sender, ts, type, content, name, nonce } = message;
    const info: SealedInfo = {
      wireEventId: wire.event_id,
      receivedTs: wire.origin_server_ts,
      sessionId,
      senderName: name,
    };
    const unsigned: IEvent["unsigned"] = { [SEALED_INFO]: info };
    // The server could pin a transaction ID on another message, and have that pass for the one being sent.
    const txnId = sessionId === identity.sessionId ? wire.unsigned?.transaction_id : undefined;
    if (typeof txnId === "string" && nonce === nonceFor(identity, this.roomId, txnId)) unsigned.transaction_id = txnId;
    return { event_id: id, room_id: this.roomId, sender, origin_server_ts: ts, type, content, unsigned };
  }

  #applyDeletions(opened: Map<Arrival, IEvent>): Map<IEvent, IEvent> {
    const isByAdmin = ({ unsigned }: IEvent): boolean => isAdmin(this.opener!.state, unsigned[SEALED_INFO].sessionId);
    const wires = new Map([...opened].map(([{ wire }, { event_id }]) => [event_id, wire]));
    const shown = this.#deletions.apply([...opened.values()], isByAdmin);
    return new Map(shown.map((event) => [wires.get(event.event_id)!, event]));
  }

  #download(arrivals: Arrival[]): Promise<void>[] {
    const { server } = this.context;
    return arrivals.flatMap((arrival) => {
      const { envelope } = arrival;
      if (envelope instanceof Uint8Array || this.#unobtainable.has(arrival)) return [];
      if (this.#downloads.has(arrival)) return this.#downloads.get(arrival)!;
      const { signal } = server;
      const download = fetchStored(server, envelope, signal)
        .then(
          (body) => {
            arrival.envelope = body;
            this.onBody();
          },
          (error) => void (signal.aborted || isTransient(error) || this.#unobtainable.add(arrival)),
        )
        .finally(() => this.#downloads.delete(arrival));
      this.#downloads.set(arrival, download);
      return download;
    });
  }
}
