import { randomBytes, randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { init } from "@covey/config";
import { createClient, EventTimeline } from "@covey/sync";
import { SqliteStore } from "@covey/sync/sqlite";
import { registerUser, until } from "@covey/testing";
import { afterEach, expect, inject } from "vitest";
import { isChatMessage } from "../../src/chat.js";
import { encodeRecoveryCode } from "../../src/identity/codes.js";
import { SealedGroups } from "../../src/index.js";
import { startProxy } from "./proxy.js";

await init();

const cleanUps = [];
const failures = [];
export const onCleanUp = (work) => cleanUps.push(work);

afterEach(async () => {
  for (const work of cleanUps.splice(0).reverse()) await work();
  expect(failures.splice(0)).toEqual([]);
});

export function tempFile(name) {
  const folder = mkdtempSync(join(tmpdir(), "covey-groups-"));
  onCleanUp(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, name);
}

export const newAccount = (name, baseUrl = inject("homeserverUrl")) => registerUser(baseUrl, name);

/** One login with sealed groups open. `proxied` puts a proxy in front of it, and `durable` gives it SQLite. */
export async function openDevice(account, secrets, options = {}) {
  const { proxied, durable, start = true, sync } = options;
  const proxy = options.proxy ?? (proxied ? await startProxy(account.baseUrl) : undefined);
  if (proxy && !options.proxy) onCleanUp(proxy.close);
  const path = options.path ?? (durable ? tempFile("store.db") : undefined);
  const store = path && new SqliteStore(path);
  await store?.startup();
  const client = createClient({ ...account, baseUrl: proxy?.url ?? account.baseUrl, store, disableVoip: true });
  const stop = async () => {
    client.stopClient();
    await store?.destroy();
  };
  onCleanUp(stop);
  const groups = await SealedGroups.open(client, secrets);
  const device = {
    account,
    userId: account.userId,
    client,
    groups,
    proxy,
    path,
    stop,
    /** Set by a test that provokes failures in the background. */
    expectsFailures: false,
    group: ({ roomId }) => groups.get(roomId),
    say: ({ roomId }, text) => client.sendTextMessage(roomId, text).then(({ event_id }) => event_id),
    events: ({ roomId }) => client.getRoom(roomId)?.getLiveTimeline().getEvents() ?? [],
    messages: (group) => device.events(group).filter((event) => isChatMessage(event) && event.status === null),
    bodies: (group) => device.messages(group).map((event) => event.getContent().body),
    hears: (group, text) => until(() => device.messages(group).find((event) => event.getContent().body === text)),
    async readAll(group, limit = 100) {
      const room = await until(() => client.getRoom(group.roomId));
      while (room.getLiveTimeline().getPaginationToken(EventTimeline.BACKWARDS)) await client.scrollback(room, limit);
      return device.bodies(group);
    },
    async accept({ roomId }) {
      await until(() => groups.invitations.some((invitation) => invitation.roomId === roomId));
      const group = await groups.accept(roomId);
      await until(() => group.status === "active" && group.room?.getMyMembership() === "join");
      return group;
    },
    async start() {
      await client.startClient(sync);
      await until(() => client.getSyncState() === "SYNCING");
    },
    async restart(more = {}) {
      await stop();
      return openDevice(
        account,
        { recoveryCode: groups.recoveryCode },
        { ...options, start: true, proxy, path, ...more },
      );
    },
    /** A request as any Matrix client could make it, past the sealing. */
    async raw(method, endpoint, body) {
      const headers = { authorization: `Bearer ${account.accessToken}` };
      const url = `${account.baseUrl}/_matrix/client/v3${endpoint}`;
      const response = await fetch(url, { method, headers, body: body && JSON.stringify(body) });
      if (!response.ok) throw new Error(`${method} ${endpoint}: ${await response.text()}`);
      return response.json();
    },
    post: ({ roomId }, type, content) => device.raw("PUT", `/rooms/${roomId}/send/${type}/${randomUUID()}`, content),
    wireEvents: async ({ roomId }) => (await device.raw("GET", `/rooms/${roomId}/messages?dir=f&limit=1000`)).chunk,
  };
  const fail = (error) => device.expectsFailures || failures.push(error);
  groups.on("failure", fail);
  client.on("sync.unexpectedError", fail);
  if (start) await device.start();
  return device;
}

/** A recovery code stands in for a passphrase where the vault is not the subject, because it needs no Argon2. */
export const newRecoveryCode = () => encodeRecoveryCode(randomBytes(32));

export async function newUser(name, options = {}) {
  return openDevice(await newAccount(name, options.baseUrl), { recoveryCode: newRecoveryCode() }, options);
}

export async function logInAgain(account) {
  const login = await createClient(account.baseUrl).loginWithPassword(account.userId, account.password);
  return { ...account, deviceId: login.device_id, accessToken: login.access_token };
}

export async function anotherDevice({ account, groups }, options) {
  return openDevice(await logInAgain(account), { recoveryCode: groups.recoveryCode }, options);
}

/** A group of `admin`'s that the others have joined. */
export async function groupOf(admin, ...others) {
  const group = await admin.groups.create({ name: "Climbing" });
  if (others.length > 0) await group.invite(others.map(({ userId }) => userId));
  await Promise.all(others.map((other) => other.accept(group)));
  await until(() => group.members.every(({ presence }) => presence === "joined"));
  return group;
}

export async function promote(group, device) {
  await group.promote(device.userId);
  await until(() => device.group(group).isAdmin);
}

export const userIdsIn = (group) => group.members.map(({ userId }) => userId);
export const userIdsOf = (...devices) => devices.map(({ userId }) => userId).sort();
