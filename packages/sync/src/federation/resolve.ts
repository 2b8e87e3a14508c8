import { isIP } from "node:net";
import { formatServerName, parseServerName, type ServerName } from "../util/server-name.js";

/** A DNS SRV record. */
export interface SrvRecord {
  name: string;
  port: number;
  priority: number;
  weight: number;
}

/** Where to connect for a server name, and what to present and expect there. */
export interface ServerTarget {
  host: string;
  port: number;
  /** The value of the `Host` header. */
  hostHeader: string;
  /** The name or address that the certificate must be valid for. A name is also sent as SNI. */
  certificateName: string;
  /** The step that gave the host and port. */
  via: "ip-literal" | "explicit-port" | "srv" | "legacy-srv" | "default-port";
}

/** The outcome of resolving a server name. */
export interface ResolvedServer {
  serverName: string;
  /** The name that `.well-known` delegates to. */
  delegatedTo?: string;
  /** Why `.well-known` was asked for and not used. */
  wellKnownError?: Error;
  /** In the order to try them. Never empty. */
  targets: ServerTarget[];
}

/** What went wrong between servers. */
export type FederationErrorKind = "name" | "dns" | "connection" | "certificate" | "timeout" | "response";

/** A server name could not be resolved, or its server gave no usable answer. */
export class FederationError extends Error {
  override name = "FederationError";
  /** The system's code, such as `CERT_HAS_EXPIRED` or `ECONNREFUSED`. */
  readonly code?: string;
  /** What was being connected to. */
  readonly target?: ServerTarget;

  constructor(
    readonly kind: FederationErrorKind,
    message: string,
    details: { cause?: unknown; target?: ServerTarget } = {},
  ) {
    super(message, { cause: details.cause });
    this.code = (details.cause as { code?: string } | undefined)?.code;
    this.target = details.target;
  }
}

export interface Lookups {
  /** Resolves to the name that the host delegates to, or rejects with the reason that there is none. */
  wellKnown(host: string): Promise<ServerName>;
  srv(name: string): Promise<SrvRecord[]>;
}

const DEFAULT_PORT = 8448;
const SERVICES = [
  ["srv", "_matrix-fed._tcp"],
  ["legacy-srv", "_matrix._tcp"],
] as const;

/** Follows the spec's order: IP literal, explicit port, `.well-known`, SRV, and the default port. */
export async function resolveServerName(serverName: string, lookups: Lookups): Promise<ResolvedServer> {
  const name = parseServerName(serverName);
  if (!name || (name.host.includes(":") && !isIP(name.host))) {
    throw new FederationError("name", `${JSON.stringify(serverName)} is not a server name, such as example.org`);
  }
  const resolved: ResolvedServer = { serverName: formatServerName(name), targets: [] };
  let destination = name;
  if (!isIP(name.host) && name.port === undefined) {
    try {
      destination = await lookups.wellKnown(name.host);
      resolved.delegatedTo = formatServerName(destination);
    } catch (error) {
      resolved.wellKnownError = error as Error;
    }
  }
  resolved.targets = await targetsFor(destination, lookups);
  return resolved;
}

async function targetsFor(name: ServerName, lookups: Lookups): Promise<ServerTarget[]> {
  const { host, port = DEFAULT_PORT } = name;
  // SRV moves the connection only. DNS is not trusted to say which certificate to expect.
  const identity = { hostHeader: formatServerName(name), certificateName: host };
  if (isIP(host)) return [{ host, port, ...identity, via: "ip-literal" }];
  if (name.port !== undefined) return [{ host, port, ...identity, via: "explicit-port" }];
  for (const [via, service] of SERVICES) {
    const records = await lookups.srv(`${service}.${host}`);
    if (records.length === 0) continue;
    const usable = records.map((record) => ({ ...record, name: record.name.replace(/\.$/, "") })).filter((r) => r.name);
    if (usable.length === 0)
      throw new FederationError("dns", `The SRV record of ${host} says that it does not federate`);
    return inSrvOrder(usable).map((record) => ({ host: record.name, port: record.port, ...identity, via }));
  }
  return [{ host, port, ...identity, via: "default-port" }];
}

/** Lowest priority first; within a priority, a random order in which heavier records tend to come sooner. */
function inSrvOrder(records: SrvRecord[]): SrvRecord[] {
  return records
    .map((record) => ({ record, draw: record.weight > 0 ? Math.random() ** (1 / record.weight) : -Math.random() }))
    .sort((a, b) => a.record.priority - b.record.priority || b.draw - a.draw)
    .map(({ record }) => record);
}
