import { readFileSync } from "node:fs";
import * as covey from "@covey/sync";
import { build } from "esbuild";
import * as peer from "matrix-js-sdk";
import { expect, test, vi } from "vitest";
import { PACKAGE } from "./support/browser.ts";
import { BOB, ME, message, ROOM } from "./support/events.ts";
import { QUIET } from "./support/peer.ts";
import { ScriptedServer, status } from "./support/scripted.ts";

// The peer's send queue logs past the logger that it is given.
for (const level of ["debug", "info"] as const) vi.spyOn(console, level).mockImplementation(() => {});

const AUTH = { type: "m.login.dummy", session: "s" };
const read = (sdk) => new sdk.MatrixEvent({ ...message("$read"), room_id: ROOM });

/** Each method's arguments. A function stands for a value that must be made with the library under test. */
const CALLS: [string, ...unknown[]][] = [
  ["addPushRule", "global", "content", "id", { pattern: "a", actions: [] }],
  ["addThreePidOnly", { sid: "s", client_secret: "c", auth: AUTH }],
  ["ban", ROOM, BOB, "why"],
  ["bindThreePid", { sid: "s", client_secret: "c", id_server: "id.example.org", id_access_token: "t" }],
  ["createAlias", "#a:example.org", ROOM],
  ["createFilter", { room: { timeline: { limit: 1 } } }],
  ["createMessagesRequest", ROOM, "t", 5, "b"],
  [
    "createRoom",
    {
      name: "A",
      preset: "public_chat",
      invite_3pid: [{ id_server: "id.example.org", medium: "email", address: "a@example.org" }],
    },
  ],
  ["deactivateAccount", AUTH, true],
  ["deleteDevice", "D", AUTH],
  ["deleteMultipleDevices", ["D"], AUTH],
  ["deleteRoomTag", ROOM, "t"],
  ["deleteThreePid", "email", "a@example.org"],
  ["fetchRelations", ROOM, "$e", "m.annotation", "m.reaction", { dir: "f", limit: 2 }],
  ["forget", ROOM, false],
  ["getOpenIdToken"],
  ["getPresence", BOB],
  ["getProfileInfo", BOB, "displayname"],
  ["getRoomHierarchy", ROOM, 5, 2, true, "t"],
  ["getStateEvent", ROOM, "t", "k"],
  ["invite", ROOM, BOB, { reason: "why" }],
  ["inviteByEmail", ROOM, "a@example.org"],
  ["inviteByThreePid", ROOM, "msisdn", "447700900000"],
  ["joinRoom", "#a:example.org", { viaServers: ["a.example.org", "b.example.org"] }],
  ["kick", ROOM, BOB, "why"],
  ["knockRoom", ROOM, { reason: "why", viaServers: "a.example.org" }],
  ["leave", ROOM],
  ["members", ROOM, "join", "leave", "t"],
  ["publicRooms", { server: "a.example.org", limit: 5, since: "t" }],
  ["publicRooms", { limit: 5, filter: { generic_search_term: "a" } }],
  ["redactEvent", ROOM, "$e", "txn", { reason: "why" }],
  ["redactEvent", ROOM, "$thread", "$e", "txn"],
  ["register", "a", "p", "s", { type: "m.login.dummy" }],
  ["registerGuest"],
  ["removePusher", "key", "app"],
  ["reportEvent", ROOM, "$e", -1, "why"],
  ["requestAdd3pidEmailToken", "a@example.org", "c", 1, "https://example.org"],
  ["requestPasswordEmailToken", "a@example.org", "c", 1],
  ["requestAdd3pidMsisdnToken", "GB", "07700900000", "c", 1],
  ["requestPasswordMsisdnToken", "GB", "07700900000", "c", 1, "https://example.org"],
  ["requestRegisterMsisdnToken", "GB", "07700900000", "c", 1],
  ["searchRoomEvents", { term: "a", filter: { rooms: [ROOM] } }],
  ["searchUserDirectory", { term: "a", limit: 5 }],
  ["sendEmoteMessage", ROOM, "a"],
  ["sendEvent", ROOM, null, "t", { a: 1 }, "given"],
  ["sendHtmlNotice", ROOM, "a", "<b>a</b>"],
  ["sendImageMessage", ROOM, "mxc://a/b", { w: 1 }],
  ["sendReadReceipt", read, "m.read.private"],
  ["sendReceipt", read, "m.read", { a: 1 }, true],
  ["sendStateEvent", ROOM, "t", { a: 1 }, "k"],
  ["sendStickerMessage", ROOM, "mxc://a/b", { w: 1 }, "a"],
  ["sendMessage", ROOM, "$thread", { body: "a", "m.relates_to": { "m.in_reply_to": { event_id: "$e" } } }],
  ["sendToDevice", "t", new Map([[BOB, new Map([["*", { a: 1 }]])]]), "txn"],
  ["sendTyping", ROOM, true, 5],
  ["setDeviceDetails", "D", { display_name: "a" }],
  ["setPassword", AUTH, "p", false],
  ["setPresence", { presence: "unavailable", status_msg: "a" }],
  ["setProfileInfo", "displayname", { displayname: "a" }],
  ["setRoomAccountData", ROOM, "t", { a: 1 }],
  ["setRoomDirectoryVisibility", ROOM, "public"],
  ["setRoomName", ROOM, "a"],
  ["setRoomReadMarkers", ROOM, "$e", read],
  ["setRoomTag", ROOM, "t", { order: 1 }],
  ["setRoomTopic", ROOM, "a", "<b>a</b>"],
  ["submitMsisdnTokenOtherUrl", "https://example.org/submit", "s", "c", "123456"],
  ["timestampToEvent", ROOM, 5, "f"],
  ["unban", ROOM, BOB],
  ["unbindThreePid", "email", "a@example.org"],
  ["upgradeRoom", ROOM, "12", [BOB]],
];

async function lastRequest(sdk: any, [method, ...args]: (typeof CALLS)[number]) {
  const answer = {
    event_id: "$x",
    room_id: ROOM,
    filter_id: "f",
    chunk: [],
    search_categories: { room_events: { results: [] } },
  };
  const server = new ScriptedServer().always("/m.room.encryption", status(404)).always("/", answer);
  const identityServer = { getAccessToken: async () => "id-token" };
  const client = sdk.createClient({
    ...server.login,
    logger: QUIET,
    idBaseUrl: "https://id.example.org",
    identityServer,
  });
  client.makeTxnId = () => "made";
  await client[method](...args.map((each) => (typeof each === "function" ? each(sdk) : structuredClone(each))));
  const { method: verb, url, body } = server.seen.at(-1)!;
  return { verb, path: url.pathname, query: [...url.searchParams].sort(), body: body ?? {} };
}

test.each(CALLS.map((call) => [call[0], call] as const))(
  "%s makes the request that matrix-js-sdk makes",
  async (_name, call) => {
    expect(await lastRequest(covey, call)).toEqual(await lastRequest(peer, call));
  },
);

test.each<[string, ...unknown[]]>([
  ["getHomeserverUrl"],
  ["getSafeUserId"],
  ["getDomain"],
  ["getUserIdLocalpart"],
  ["isGuest"],
  ["isLoggedIn"],
  ["isInitialSyncComplete"],
  ["getSyncState"],
  ["getSyncStateData"],
  ["supportsThreads"],
  ["getRoom", ROOM],
  ["getUser", BOB],
  ["getIgnoredUsers"],
  ["getCrypto"],
  ["getFallbackAuthUrl", "m.login.terms", "a b"],
  ["getSsoLoginUrl", "https://app.example.org/?a=b", "sso", "idp"],
  ["mxcUrlToHttp", "mxc://a/b", 10, 20, "crop", false, true, true],
  ["mxcUrlToHttp", "https://example.org"],
])("%s gives what matrix-js-sdk gives", (method, ...args) => {
  const [ours, theirs] = [covey, peer].map((sdk: any) =>
    sdk.createClient({ ...new ScriptedServer().login, logger: QUIET })[method](...args),
  );
  expect(ours).toEqual(theirs);
});

test("the client has every member of matrix-js-sdk's that an app or bot needs", () => {
  const { methods, properties } = JSON.parse(
    readFileSync(new URL("fixtures/client-members.json", import.meta.url), "utf8"),
  );
  const client = covey.createClient("https://example.org");
  expect(methods.split(" ").filter((name) => typeof client[name] !== "function")).toEqual([]);
  expect(properties.split(" ").filter((name) => !(name in client))).toEqual([]);
});

test("a link preview is asked for on the authenticated endpoint, without the fragment", async () => {
  const server = new ScriptedServer().always("/_matrix/client/v1/media/preview_url", { "og:title": "A" });
  expect(await covey.createClient(server.login).getUrlPreview("https://example.org/a#b", 61_000)).toEqual({
    "og:title": "A",
  });
  expect([...server.seen[0].url.searchParams]).toEqual([
    ["url", "https://example.org/a"],
    ["ts", "60000"],
  ]);
});

test("initRustCrypto() without the import names it", async () => {
  await expect(covey.createClient({ baseUrl: "https://example.org", userId: ME }).initRustCrypto()).rejects.toThrow(
    'import "@covey/sync/megolm"',
  );
});

test.each([
  [".", "browser", ["@covey/timeline"]],
  [".", "node", ["@covey/timeline"]],
  ["./indexeddb", "browser", ["@covey/timeline"]],
  ["./sqlite", "node", ["@covey/timeline", "better-sqlite3"]],
  ["./federation", "node", []],
  ["./megolm", "browser", ["@covey/timeline", "@matrix-org/matrix-sdk-crypto-wasm"]],
] as const)("the entry %s, for %s, needs only %j", async (entry, platform, needed) => {
  const external = ["@covey/timeline", "better-sqlite3", "fake-indexeddb", "@matrix-org/*"];
  const stdin = { contents: `export * from "@covey/sync${entry.slice(1)}"`, resolveDir: PACKAGE };
  const { metafile } = await build({
    stdin,
    platform,
    external,
    bundle: true,
    format: "esm",
    write: false,
    metafile: true,
    logLevel: "error",
  });
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports.map(({ path }) => path));
  expect([...new Set(imports)].filter((path) => !path.startsWith("node:")).sort()).toEqual(needed);
});
