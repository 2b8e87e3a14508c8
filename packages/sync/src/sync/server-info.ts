import { fetchSmallJson, type IClientWellKnown, wellKnownUrl } from "../auth/discovery.js";
import { ClientEvent } from "../client/events.js";
import type { MatrixClient } from "../client/matrix-client.js";
import { hasStatus, requireField } from "../http/errors.js";
import type { Capabilities, IServerVersions, ITurnServer, ITurnServerResponse } from "../types/server.js";
import { asError, ignore, sleep } from "../util/async.js";

const PROBE_TIMEOUT_MS = 15_000;
const CAPABILITIES_LIFETIME_MS = 6 * 3_600_000;
const TURN_CHECK_MS = 600_000;

/** What a client knows about its server, and the timers that keep it fresh. */
export class ServerInfo {
  versions: IServerVersions | undefined;
  capabilities: Capabilities | undefined;
  wellKnown: IClientWellKnown | undefined;
  turnServers: ITurnServer[] = [];
  turnExpiry = 0;
  #capabilitiesExpiry = 0;
  #turnForbidden = false;
  #turnRun: AbortSignal | undefined;

  constructor(private readonly client: MatrixClient) {}

  /** Features, capabilities and TURN credentials can all differ from one user to the next. */
  forgetUser(): void {
    this.versions = this.capabilities = this.wellKnown = undefined;
    this.turnServers = [];
    this.turnExpiry = 0;
  }

  /** Fetches, once the server is known to be there, what a running client should know. */
  connected(signal: AbortSignal, allowsCalls: boolean): void {
    if (!this.versions) this.fetchVersions(signal).catch(ignore);
    const hasUse = "RTCPeerConnection" in globalThis || this.client.listenerCount(ClientEvent.TurnServers) > 0;
    if (allowsCalls && hasUse && this.#turnRun !== signal) void this.#pollTurnServers((this.#turnRun = signal));
  }

  async fetchVersions(abortSignal?: AbortSignal): Promise<IServerVersions> {
    const options = {
      prefix: "/_matrix/client",
      abortSignal,
      localTimeoutMs: PROBE_TIMEOUT_MS,
      inhibitLogoutEmit: true,
    };
    const body = await this.client.http.authedRequest<IServerVersions>(
      "GET",
      "/versions",
      undefined,
      undefined,
      options,
    );
    return (this.versions = requireField(body, "versions", "/versions", Array.isArray));
  }

  /** Whether the server has any version from v1.`minor` on. A server may drop old versions from its list. */
  hasVersionFrom(minor: number): boolean {
    return this.versions?.versions.some((version) => Number(/^v1\.(\d+)$/.exec(version)?.[1]) >= minor) ?? false;
  }

  async getCapabilities(): Promise<Capabilities> {
    return this.capabilities && Date.now() < this.#capabilitiesExpiry ? this.capabilities : this.fetchCapabilities();
  }

  async fetchCapabilities(): Promise<Capabilities> {
    const { capabilities = {} } = await this.client.http.authedRequest<{ capabilities?: Capabilities }>(
      "GET",
      "/capabilities",
    );
    this.#capabilitiesExpiry = Date.now() + CAPABILITIES_LIFETIME_MS;
    return (this.capabilities = capabilities);
  }

  /** A failed fetch keeps what was known. */
  async fetchWellKnown(signal?: AbortSignal): Promise<IClientWellKnown> {
    const { client } = this;
    let file: IClientWellKnown | undefined;
    try {
      file = await fetchSmallJson(wellKnownUrl(client.getSafeUserId()), { fetchFn: client.http.opts.fetchFn, signal });
    } catch (error) {
      if (hasStatus(error, 404)) file = {};
    }
    this.wellKnown = file ?? this.wellKnown ?? {};
    if (!signal?.aborted) client.emit(ClientEvent.ClientWellKnown, this.wellKnown);
    return this.wellKnown;
  }

  /** Resolves to whether there are credentials that have not expired. */
  async checkTurnServers(abortSignal?: AbortSignal): Promise<boolean> {
    const { client } = this;
    if (this.turnExpiry - Date.now() > TURN_CHECK_MS) return true;
    try {
      const reply = await client.http.authedRequest<ITurnServerResponse>(
        "GET",
        "/voip/turnServer",
        undefined,
        undefined,
        { abortSignal },
      );
      if (Array.isArray(reply.uris)) {
        this.turnServers = [{ urls: reply.uris, username: reply.username, credential: reply.password }];
        this.turnExpiry = Date.now() + reply.ttl * 1000;
        client.emit(ClientEvent.TurnServers, this.turnServers);
      }
    } catch (error) {
      this.#turnForbidden = hasStatus(error, 403);
      if (!abortSignal?.aborted) client.emit(ClientEvent.TurnServersError, asError(error), this.#turnForbidden);
    }
    return this.turnExpiry > Date.now();
  }

  async #pollTurnServers(signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      const isValid = await this.checkTurnServers(signal);
      if (this.#turnForbidden) return;
      const halfLifeMs = Math.max(1000, (this.turnExpiry - Date.now()) / 2);
      await sleep(isValid ? Math.min(TURN_CHECK_MS, halfLifeMs) : TURN_CHECK_MS, signal);
    }
  }

  async pollWellKnown(periodSeconds: number, signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      await this.fetchWellKnown(signal);
      await sleep(periodSeconds * 1000, signal);
    }
  }
}
