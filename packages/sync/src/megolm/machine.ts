import * as wasm from "@matrix-org/matrix-sdk-crypto-wasm";
import { hasStatus, isTransient } from "../http/errors.js";
import type { MatrixHttpApi } from "../http/http-api.js";
import { path } from "../http/request.js";
import { Serial } from "../util/async.js";
import type { KeyStore } from "./keys/key-store.js";

/** IDs that the library cannot parse are left out: such a user can have no devices that it would accept. */
export function toUserIds(userIds: Iterable<string>): wasm.UserId[] {
  return [...userIds].flatMap((userId) => {
    try {
      return new wasm.UserId(userId);
    } catch {
      return [];
    }
  });
}

function route(request: wasm.OutgoingRequest): [method: string, path: string, query?: { version: string }] {
  if (request instanceof wasm.KeysUploadRequest) return ["POST", "/keys/upload"];
  if (request instanceof wasm.KeysQueryRequest) return ["POST", "/keys/query"];
  if (request instanceof wasm.KeysClaimRequest) return ["POST", "/keys/claim"];
  if (request instanceof wasm.SignatureUploadRequest) return ["POST", "/keys/signatures/upload"];
  if (request instanceof wasm.KeysBackupRequest) return ["PUT", "/room_keys/keys", { version: request.version }];
  if (request instanceof wasm.ToDeviceRequest)
    return ["PUT", path`/sendToDevice/${request.event_type}/${request.txn_id}`];
  return ["PUT", path`/rooms/${request.room_id}/send/${request.event_type}/${request.txn_id}`];
}

function explainLostKeys(cause: unknown): never {
  if (!hasStatus(cause, 400) || !/one time key .* already exists/i.test(cause.message)) throw cause;
  const remedy = "Use the store that holds them, or log in as a new device and give it a durable store";
  throw new Error(`This device has published encryption keys that it no longer has. ${remedy}`, { cause });
}

/** The crypto library's state machine, joined to the server and to the place where its keys are kept. */
export class Machine {
  readonly #pumps = new Serial();
  #run: AbortController | undefined;
  readonly #queued = new Set<string>();
  readonly #chores = new Set<Promise<void>>();

  constructor(
    readonly olm: wasm.OlmMachine,
    private readonly keys: KeyStore,
    private readonly http: MatrixHttpApi,
    private readonly report: (error: unknown) => void,
  ) {}

  start(): void {
    this.#run ??= new AbortController();
  }

  stop(): void {
    this.#run?.abort();
    this.#run = undefined;
  }

  /** Call it before anything that rests on a change of keys leaves this process. */
  save(): Promise<void> {
    return this.keys.save();
  }

  /** Makes one of the library's requests, and gives it the answer. */
  async send(request: wasm.OutgoingRequest, abortSignal?: AbortSignal): Promise<void> {
    const [method, endpoint, query] = route(request);
    await this.save();
    const answer = await this.http
      .authedRequest(method, endpoint, query, JSON.parse(request.body), { abortSignal })
      .catch(explainLostKeys);
    if (request.id) await this.olm.markRequestAsSent(request.id, request.type, JSON.stringify(answer));
    await this.save();
  }

  /** Makes every request that the library is waiting on. One that fails does not hold up the others. */
  pump(signal?: AbortSignal): Promise<void> {
    return this.#pumps.run(async () => {
      signal?.throwIfAborted();
      const failures: unknown[] = [];
      for (const request of await this.olm.outgoingRequests())
        await this.send(request, signal).catch((error) => failures.push(error));
      if (failures.length > 0) throw failures[0];
    });
  }

  /** Asks the server for users' devices and identities, whether or not they are thought to have changed. */
  refresh(userIds: string[], signal?: AbortSignal): Promise<void> {
    return this.#pumps.run(() => this.send(this.olm.queryKeysForUsers(toUserIds(userIds)), signal));
  }

  /**
   * Does work that nobody waits for, while the client runs. A second call under the same name before the work has
   * begun adds nothing. An outage is not reported, since the next sync brings another call.
   */
  inBackground(name: string, work: (signal: AbortSignal) => Promise<unknown>): Promise<void> {
    const signal = this.#run?.signal;
    if (!signal || this.#queued.has(name)) return Promise.resolve();
    this.#queued.add(name);
    const begin = async (): Promise<void> => {
      await Promise.resolve();
      this.#queued.delete(name);
      try {
        if (!signal.aborted) await work(signal);
      } catch (error) {
        if (!signal.aborted && !isTransient(error)) this.report(error);
      }
      this.#chores.delete(chore);
    };
    const chore = begin();
    this.#chores.add(chore);
    return chore;
  }

  async close(): Promise<void> {
    this.stop();
    await Promise.all(this.#chores);
    await this.save().catch(this.report);
    this.olm.close();
    await this.keys.close();
  }
}
