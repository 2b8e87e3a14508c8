import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createClient, type ICreateClientOpts, type IStartClientOpts, type MatrixClient, type Room } from "@covey/sync";
import { type Account, registerUser, until } from "@covey/testing";
import { expect, inject, onTestFinished } from "vitest";

export type User = MatrixClient & { account: Account; errors: Error[] };

export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), "covey-sync-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A client that ends with the test, which fails if it leaves anything in `errors`. */
export function connect(
  account: Partial<Account> & { baseUrl: string },
  options: Partial<ICreateClientOpts> = {},
): User {
  const client = Object.assign(createClient({ ...account, ...options }), { account: account as Account, errors: [] });
  client.on("sync.unexpectedError", (error) => client.errors.push(error));
  onTestFinished(async () => {
    await shutDown(client);
    expect(client.errors).toEqual([]);
  });
  return client;
}

export async function shutDown(client: MatrixClient) {
  client.stopClient();
  await client.store.destroy();
}

export async function start(client: User, options?: IStartClientOpts) {
  await client.startClient(options);
  await until(() => client.getSyncState() === "SYNCING");
  return client;
}

export async function newUser(name: string, options?: Partial<ICreateClientOpts>) {
  return connect(await registerUser(inject("homeserverUrl"), name), options);
}

export async function syncingUser(name: string, options?: Partial<ICreateClientOpts>, startOptions?: IStartClientOpts) {
  return start(await newUser(name, options), startOptions);
}

/** Another login of the same user. */
export async function newLogin({ baseUrl, userId, password }: Account): Promise<Account> {
  const login = await createClient(baseUrl).loginWithPassword(userId, password);
  return { baseUrl, userId, password, deviceId: login.device_id, accessToken: login.access_token };
}

export function roomWith(client: MatrixClient, roomId: string, membership = "join"): Promise<Room> {
  return until(() => client.getRoom(roomId)?.getMyMembership() === membership && client.getRoom(roomId));
}

/** A room that all have joined, and that those who are syncing have seen all join. */
export async function sharedRoom(clients: any[], options: any = {}): Promise<string> {
  const [creator, ...others] = clients;
  const { room_id } = await creator.createRoom({ invite: others.map((other) => other.getUserId()), ...options });
  for (const other of others) await other.joinRoom(room_id);
  for (const client of clients.filter(({ clientRunning }) => clientRunning)) {
    await until(() => client.getRoom(room_id)?.getJoinedMembers().length === clients.length);
    for (const { type } of options.initial_state ?? [])
      await until(() => client.getRoom(room_id).currentState.getStateEvents(type, ""));
  }
  return room_id;
}

export const ENCRYPTED = {
  initial_state: [{ type: "m.room.encryption", state_key: "", content: { algorithm: "m.megolm.v1.aes-sha2" } }],
};

export function messages(client: any, roomId: string) {
  const events = client.getRoom(roomId)?.getLiveTimeline().getEvents() ?? [];
  return events.filter((event) => event.getType() === "m.room.message");
}

export const bodies = (client: any, roomId: string): string[] =>
  messages(client, roomId).map((event) => event.getContent().body);

/** Resolves to a message once it has come from the server. */
export function arrival(client: any, roomId: string, body: string) {
  return until(() =>
    messages(client, roomId).find((event) => event.getContent().body === body && event.status === null),
  );
}

export async function pageToStart(client: MatrixClient, roomId: string) {
  while (await client.paginateEventTimeline(client.getRoom(roomId)!.getLiveTimeline(), { backwards: true, limit: 20 }));
}

/** The room's messages as the server has them, oldest first. */
export async function serverHistory(client: MatrixClient, roomId: string) {
  const events = [];
  for (let from = null; from !== undefined;) {
    const page = await client.createMessagesRequest(roomId, from, 1000, "f" as any);
    events.push(...page.chunk);
    from = page.end;
  }
  return events.filter(({ type }) => type === "m.room.message" || type === "m.room.encrypted");
}

/** A `fetch` that lists its requests. */
export function recordingFetch() {
  const requests: { method: string; url: URL; body: any }[] = [];
  const fetchFn: typeof fetch = (url, init) => {
    requests.push({ method: init!.method!, url: new URL(String(url)), body: init!.body });
    return fetch(url, init);
  };
  return { requests, fetchFn, to: (part: string) => requests.filter(({ url }) => url.pathname.includes(part)) };
}

export const numbered = (count: number) => Array.from({ length: count }, (_, index) => `message ${index}`);
