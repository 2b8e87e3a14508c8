// Valid inputs are mutated, and then signed and encrypted again, so that the mutations reach the parsers.
import { createIdentity, init } from "@covey/config";
import { decrypt, encrypt, openSealed, sealTo } from "@covey/config/crypto";
import { fuzzRuns, fuzzSeed, seededRandom } from "@covey/testing";
import { afterEach, expect, test } from "vitest";
import { isChatMessage, readMessage } from "../src/chat.js";
import { decodeContactCode, decodeRecoveryCode } from "../src/identity/codes.js";
import { readVault } from "../src/identity/vault.js";
import { SealedError, SealedGroups } from "../src/index.js";
import { derive, digest, signClaim } from "../src/wire/encoding.js";
import { openInvitation } from "../src/wire/invitation.js";
import { readLeaveNotice } from "../src/wire/leave-notice.js";
import { plaintext, sealedContent, wireEvent } from "./support/forgery.js";
import { readRecording, recordedClient } from "./support/recorded.mjs";

await init();
const recording = readRecording("v1");
const { roomId, userId, sync } = recording;
const identity = createIdentity(decodeRecoveryCode(recording.recoveryCode));
const recorded = sync.rooms.join[roomId].timeline.events;
const random = seededRandom(fuzzSeed());
const options = { timeout: 0 };

const ODD_VALUES = [
  null,
  true,
  0,
  -1,
  1.5,
  1e308,
  2 ** 53 - 1,
  "",
  "x",
  "__proto__",
  "$sealed-",
  "mxc://",
  [],
  [null],
  [[]],
  {},
  { length: 1e9 },
];

function mutateJson(value) {
  if (typeof value !== "object" || !value || random.chance(0.1)) return structuredClone(random.pick(ODD_VALUES));
  const key = random.pick([...Object.keys(value), ...Object.keys(value), "__proto__"]);
  const copy = Array.isArray(value) ? [...value] : { ...value };
  const changed = random.chance(0.15) ? undefined : mutateJson(Object.hasOwn(value, key) ? value[key] : 0);
  return Object.defineProperty(copy, key, { value: changed, enumerable: true, configurable: true, writable: true });
}

function mutateBytes(bytes) {
  // The first byte stays, since the core will not encrypt an empty message.
  const at = 1 + random.int(bytes.length);
  return Buffer.concat([
    bytes.subarray(0, at),
    random.bytes(random.int(3)),
    bytes.subarray(random.chance(0.1) ? Infinity : at + random.int(3)),
  ]);
}

/** JSON, perhaps followed by a line feed and a frame's parts. */
function mutate(input) {
  const bytes = Buffer.from(input);
  if (random.chance(0.25)) return mutateBytes(bytes);
  const end = bytes.includes(10) ? bytes.indexOf(10) : bytes.length;
  return Buffer.concat([
    Buffer.from(JSON.stringify(mutateJson(JSON.parse(bytes.subarray(0, end))))),
    bytes.subarray(end),
  ]);
}

const devices = [];
afterEach(() => {
  for (const device of devices.splice(0)) device.finish();
  expect(Object.keys(Object.prototype)).toEqual([]);
});

async function openDevice() {
  const { client, deliver } = recordedClient(recording);
  const groups = await SealedGroups.open(client, { recoveryCode: recording.recoveryCode });
  const errors = [];
  groups.on("failure", (error) => /\[404\]|mxc:/.test(error.message) || errors.push(error));
  client.on("sync.unexpectedError", (error) => errors.push(error));
  await client.startClient({ threadSupport: random.chance(0.5) });
  await deliver(sync);
  const group = groups.get(roomId);
  const seal = (bytes) =>
    wireEvent(userId, "m.room.encrypted", sealedContent(group.replica.state.keys.encryptMessage(bytes)));
  const send = (events, more) =>
    deliver({ next_batch: "next", rooms: { join: { [roomId]: { timeline: { events } } } }, ...more });
  const finish = () => {
    groups.close();
    expect(errors).toEqual([]);
  };
  return { groups, group, seal, send, finish };
}

/** Feeds batches to a device, and takes a fresh one now and then, so that a long run does not slow down. */
async function feed(inputs, batchSize, sendBatch) {
  let device;
  for (let batch = 0; batch * batchSize < fuzzRuns(inputs); batch++) {
    if (batch % 10 === 0) {
      devices.pop()?.finish();
      devices.push((device = await openDevice()));
    }
    await sendBatch(device, (make) => Array.from({ length: batchSize }, make));
  }
  return device;
}

test("no message that a member can sign breaks the room or hides the next", options, async () => {
  await feed(4000, 100, async ({ group, seal, send }, times) => {
    const target = () => random.pick(group.room.getLiveTimeline().getEvents()).getId();
    const relation = (rel_type) => ({
      "m.relates_to": { rel_type, event_id: target(), key: "k", "m.in_reply_to": { event_id: target() } },
    });
    const poll = {
      question: { "org.matrix.msc1767.text": "?" },
      answers: [{ id: "1", "org.matrix.msc1767.text": "a" }],
    };
    const kinds = [
      () => ["m.room.message", { body: "b", "m.mentions": { user_ids: [userId] }, ...relation("m.thread") }],
      () => ["m.room.message", { "m.new_content": { body: "c", info: { size: 1 } }, ...relation("m.replace") }],
      () => ["m.room.message", { body: "f", info: { mimetype: "x" }, "org.covey.file": group.picture }],
      () => ["m.reaction", relation("m.annotation")],
      () => ["m.room.redaction", { redacts: target() }],
      () => ["org.matrix.msc3381.poll.start", { "org.matrix.msc3381.poll.start": poll }],
      () => [
        "org.matrix.msc3381.poll.response",
        { "org.matrix.msc3381.poll.response": { answers: ["1"] }, ...relation("m.reference") },
      ],
      () => [random.pick(["m.room.member", "m.room.name", "m.room.create"]), { membership: "leave", name: "x" }],
    ];
    const events = times(() => {
      const [type, content] = random.pick(kinds)();
      return seal(mutate(plaintext(group, userId, "", { type, content, name: "n" })));
    });
    const odd = times(() => mutateJson(random.pick(events))).slice(0, 20);
    await send([...events, ...odd, seal(plaintext(group, userId, "control"))]);
    const { room } = group;
    const shown = room
      .getLiveTimeline()
      .getEvents()
      .slice(-100)
      .filter(isChatMessage)
      .map((event) => readMessage(room, event));
    expect(shown.at(-1).body).toBe("control");
    expect(shown.every(({ body, ts }) => typeof body === "string" && new Date(ts).getTime() >= 0)).toBe(true);
    expect([room.name, room.getMyMembership()]).toEqual(["Climbing", "join"]);
  });
});

test("no record that an admin can sign, and no slot of account data, breaks the device", options, async () => {
  const records = recorded.filter(({ type }) => type.startsWith("org.covey."));
  const slot = sync.account_data.events.find(({ type }) => type.startsWith("org.covey.account."));
  const accountKey = derive(identity.seed, "account");
  await feed(1000, 10, async ({ groups, group, send }, times) => {
    const events = times(() => {
      const { type, content, ...rest } = random.pick(records);
      const body = mutate(Buffer.from(content.data, "base64url"));
      const signature = signClaim(group.replica.state.secret.secretKey, ["record", roomId, type, digest(body)]);
      return { ...rest, type, content: { data: body.toString("base64url"), signature } };
    });
    const box = encrypt(accountKey, mutate(decrypt(accountKey, Buffer.from(slot.content.data, "base64url"))));
    await send(events, {
      account_data: { events: [{ ...slot, content: { data: Buffer.from(box).toString("base64url") } }] },
    });
    expect([group.name, groups.profileName, typeof group.replica.steward.hasDuty]).toEqual([
      "Climbing",
      "BOB",
      "boolean",
    ]);
  });
});

test("a changed invitation, leave notice, code or vault is refused cleanly, or means the same", options, () => {
  const [[invitedTo, { invite_state }]] = Object.entries(sync.rooms.invite);
  const sealed = invite_state.events.find(({ state_key }) => state_key === userId).content["org.covey.invitation"];
  const open = (text) => openInvitation(text, invitedTo, { identity, userId });
  const [invitation, invitationJson] = [open(sealed), openSealed(identity, Buffer.from(sealed, "base64url"))];
  const noticeJson = recorded.find(({ content }) => content["org.covey.leave"]).content["org.covey.leave"];
  const notice = readLeaveNotice(noticeJson, roomId);
  const vault = sync.account_data.events.find(({ type }) => type === "org.covey.vault").content;
  const contact = decodeContactCode(recording.contactCode);
  const orRefused = (read) => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof SealedError)) throw error;
    }
  };
  for (let run = 0; run < fuzzRuns(500); run++) {
    expect(
      open(Buffer.from(sealTo(identity.publicKey, mutate(invitationJson))).toString("base64url")) ?? invitation,
    ).toEqual(invitation);
    expect(readLeaveNotice(mutateJson(noticeJson), roomId) ?? notice).toEqual(notice);
    expect(orRefused(() => decodeContactCode(mutateBytes(Buffer.from(recording.contactCode)))) ?? contact).toEqual(
      contact,
    );
    expect(orRefused(() => readVault(mutateJson(vault))) ?? vault).toMatchObject(vault);
  }
});
