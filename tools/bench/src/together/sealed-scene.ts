import { randomBytes } from "node:crypto";
import { createIdentity, GroupInfo, GroupKeys, GroupMembers } from "@covey/config";
import { SealedGroups } from "@covey/groups";
import { createClient, type IEvent } from "@covey/sync";
import { encodeBase64Url, encodeUtf8 } from "@covey/sync/support";
import { type Line, LOGIN, makeScene, notFound, READER, respond, ROOM, type Scene, wireEvent } from "./scene.js";

/** A real group, made by the library on a server that only remembers what it is given. */
export async function makeSealedScene(lines: Line[]): Promise<Scene> {
  const state = new Map<string, IEvent>();
  const accountData = new Map<string, object>();
  async function fetchFn(url: unknown, { method, body }: RequestInit = {}): Promise<Response> {
    const [, , section, type, stateKey] = new URL(String(url)).pathname.split("/").slice(4).map(decodeURIComponent);
    if (method === "GET") return section === "state" ? respond(JSON.stringify([...state.values()])) : notFound();
    const content = JSON.parse(String(body));
    if (section === "state") state.set(type + stateKey, wireEvent(READER, type, content, stateKey));
    if (section === "account_data") accountData.set(type, { type, content });
    return respond(JSON.stringify({ room_id: ROOM }));
  }
  const groups = await SealedGroups.open(createClient({ ...LOGIN, deviceId: "OLD", fetchFn }), {
    passphrase: "benchmark",
  });
  const { replica } = await groups.create({ name: "Benchmark" });
  const senders = new Set(lines.map(({ sender }) => sender));
  const people = Array.from(senders, (userId) => ({ userId, user: createIdentity() }));
  for (const { userId, user } of people) {
    replica.state.change({
      kind: "member",
      userId,
      sessionId: user.sessionId,
      publicKey: encodeBase64Url(user.publicKey),
      history: true,
    });
  }
  await replica.reconcile();

  const group = replica.state.secret!;
  const parts = (): { info: GroupInfo; members: GroupMembers } => ({
    info: new GroupInfo({ group }),
    members: new GroupMembers({ group }),
  });
  const keys = new Map(
    people.map(({ userId, user }) => [
      userId,
      new GroupKeys({ user, group, ...parts(), dump: replica.state.keys.dump() }),
    ]),
  );
  const messages = lines.map(({ sender, body }, index) => {
    const nonce = randomBytes(12).toString("base64url");
    const plaintext = {
      room: ROOM,
      sender,
      ts: 1.7e12 + index,
      nonce,
      type: "m.room.message",
      content: { msgtype: "m.text", body },
    };
    const data = encodeBase64Url(keys.get(sender)!.encryptMessage(encodeUtf8(JSON.stringify(plaintext))));
    return wireEvent(sender, "m.room.encrypted", { algorithm: "org.covey.sealed.v1", data });
  });
  const encryption = wireEvent(READER, "m.room.encryption", { algorithm: "org.covey.sealed.v1" }, "");
  return makeScene(groups.recoveryCode, [encryption, ...state.values()], [...accountData.values()], messages);
}
