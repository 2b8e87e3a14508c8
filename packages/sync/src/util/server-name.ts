/** A server name, taken apart. An IPv6 host has no brackets. */
export interface ServerName {
  host: string;
  port?: number;
}

const SERVER_NAME = /^(?:\[([0-9a-f:.]{2,45})\]|([0-9a-z.-]{1,255}))(?::(\d{1,5}))?$/;

/** Reads a name by the spec's grammar, in any letter case. Gives `undefined` for anything else. */
export function parseServerName(name: string): ServerName | undefined {
  const [, ipv6, host = ipv6, digits] = SERVER_NAME.exec(name.trim().toLowerCase()) ?? [];
  if (!host || (ipv6 && !ipv6.includes(":"))) return undefined;
  if (digits === undefined) return { host };
  const port = Number(digits);
  return port >= 1 && port <= 65535 ? { host, port } : undefined;
}

/** Undoes `parseServerName`. */
export function formatServerName({ host, port }: ServerName): string {
  return (host.includes(":") ? `[${host}]` : host) + (port === undefined ? "" : `:${port}`);
}
