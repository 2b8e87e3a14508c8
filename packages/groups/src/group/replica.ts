import type { IEvent } from "@covey/sync";
import { defer, ignore, isTransient, Serial, untilAborted } from "@covey/sync/support";
import type { Pin } from "../account/pins.js";
import { Chore } from "../chore.js";
import type { Context } from "../context.js";
import { readLeaveNotice } from "../wire/leave-notice.js";
import { LEAVE_FIELD } from "../wire/names.js";
import { fetchStored, type Stored } from "../wire/parcel.js";
import { type GroupRecord, parseRecord, type SignedRecord, verifyRecord } from "../wire/record.js";
import { Door } from "./door.js";
import { GroupState, type SavedGroup } from "./group-state.js";
import { Steward } from "./steward.js";

/** Admins who all see the same duty wait for different times, so that usually only one does it. */
const dutyDelayMs = (): number => 300 + Math.random() * 1200;

/** One device's copy of a group, kept in step with the room and with the device's store. */
export class Replica {
  readonly steward: Steward;
  /** Signed records whose frames are in the media repository, by ID. */
  readonly #unfetched = new Map<string, SignedRecord>();
  readonly #fetcher: Chore;
  readonly #passes: Chore;
  readonly #fetches = new Serial();
  #nextChange = defer();
  /** Whether the next pass reads the room even if no duty is known. */
  #mustLook = false;

  private constructor(
    private readonly context: Context,
    readonly state: GroupState,
    private readonly onChange: () => void,
  ) {
    this.steward = new Steward(context, state);
    this.#fetcher = new Chore(() => this.#fetchRecords(), context.server, context.report);
    this.#passes = new Chore(() => this.#pass(), context.server, context.report);
  }

  static async open(context: Context, pin: Pin, onChange: () => void): Promise<Replica> {
    const saved = await context.local.load<SavedGroup>(`group/${pin.groupId}`);
    return new Replica(context, new GroupState(pin, context.identity, context.slotFor(pin.roomId), saved), onChange);
  }

  /** Takes in whichever of the room's events are records or leave notices. Returns the records that were news. */
  read(events: IEvent[]): Map<IEvent, GroupRecord> {
    const { state } = this;
    const { roomId, publicKey } = state.pin;
    const records = new Map<IEvent, GroupRecord>();
    const met = new Set<string>();
    for (const event of events) {
      const signed = verifyRecord(event, roomId, publicKey, (id) => met.has(id) || state.knows(id));
      if (!signed) continue;
      met.add(signed.id);
      const record = signed.body instanceof Uint8Array ? parseRecord(signed, signed.body) : undefined;
      if (record) records.set(event, record);
      else if (!(signed.body instanceof Uint8Array)) this.#unfetched.set(signed.id, signed);
    }
    if (records.size > 0) this.#apply([...records.values()]);
    if (this.#unfetched.size > 0) this.#fetcher.runLater(0);
    if (this.#readNotices(events) || records.size > 0) void this.commit().catch(this.context.report);
    return records;
  }

  /** Call it when the room's power levels change: of two admins who write them at once, one undoes the other. */
  checkPowers(): void {
    if (!this.state.secret || this.state.members.filter(({ admin }) => admin).length < 2) return;
    this.#mustLook = true;
    this.reconcileSoon();
  }

  /** Stores the state and tells everyone who is waiting on it. */
  commit(): Promise<void> {
    const saved = this.context.local.save(`group/${this.state.pin.groupId}`, () => this.state.save());
    this.wake();
    this.onChange();
    return saved;
  }

  wake(): void {
    this.#nextChange.resolve();
    this.#nextChange = defer();
  }

  nextChange(signal: AbortSignal): Promise<void> {
    return untilAborted(this.#nextChange.promise, signal);
  }

  /** Resolves when the records that are known to exist have been fetched, or tried for once. */
  async caughtUp(): Promise<void> {
    if (this.#unfetched.size > 0) await this.#fetchRecords().catch(ignore);
  }

  /** Reads the room's state afresh, once. */
  async refresh(): Promise<IEvent[]> {
    const events = await this.context.server.getState(this.state.pin.roomId);
    for (let wasAdmin; wasAdmin !== Boolean(this.state.secret);) {
      wasAdmin = Boolean(this.state.secret);
      this.read(events);
      await this.#fetchRecords();
    }
    // A notice counts only once the roster, which may have been fetched just now, names its signer.
    if (this.#readNotices(events)) await this.commit();
    return events;
  }

  /** Resolves when the room has all that this device owes it, however long the server is away. */
  reconcile(): Promise<void> {
    this.#mustLook = true;
    return this.#passes.run();
  }

  /** Does this device's duties in the background, if it has any and the client is running. */
  reconcileSoon(): void {
    const { client } = this.context;
    const hasLeft = ["leave", "ban"].includes(client.getRoom(this.state.pin.roomId)?.getMyMembership() ?? "");
    if (!client.clientRunning || hasLeft) return;
    if (this.#mustLook || this.steward.hasDuty) this.#passes.runLater(dutyDelayMs());
  }

  flush(): Promise<void> {
    return this.steward.hasDuty ? this.#passes.run() : this.#passes.flush();
  }

  #apply(records: GroupRecord[]): void {
    // A new admin reads the room again, for the keys that were closed to a member.
    if (this.state.apply(records)) this.#mustLook = true;
    this.reconcileSoon();
  }

  #readNotices(events: IEvent[]): boolean {
    const { state } = this;
    if (!state.secret || state.isOut) return false;
    const notices = events.flatMap(({ content }) => readLeaveNotice(content[LEAVE_FIELD], state.pin.roomId) ?? []);
    const accepted = notices.filter((notice) => state.acceptNotice(notice));
    if (accepted.length > 0) this.reconcileSoon();
    return accepted.length > 0;
  }

  #fetchRecords(): Promise<void> {
    return this.#fetches.run(async () => {
      const records: GroupRecord[] = [];
      try {
        for (const signed of this.#unfetched.values()) records.push(...(await this.#fetchRecord(signed)));
      } finally {
        if (records.length > 0) {
          this.#apply(records);
          await this.commit();
        }
      }
    });
  }

  async #fetchRecord(signed: SignedRecord): Promise<GroupRecord[]> {
    const { server, report } = this.context;
    const { signal } = server;
    const body = await fetchStored(server, signed.body as Stored, signal).catch((error) => {
      if (signal.aborted || isTransient(error)) throw error;
      report(error); // The server is withholding it. The next read of the room's state asks again.
    });
    this.#unfetched.delete(signed.id);
    const record = body && parseRecord(signed, body);
    return record ? [record] : [];
  }

  /** A rekey from an old roster locks people out, so each pass begins with the room as it is now. */
  async #pass(): Promise<void> {
    if (!this.#mustLook && !this.steward.hasDuty) return;
    this.#mustLook = false;
    try {
      await this.steward.work(new Door(this.context.server, this.state.pin.roomId, await this.refresh()));
    } catch (error) {
      this.#mustLook ||= isTransient(error);
      throw error;
    } finally {
      await this.commit();
    }
  }
}
