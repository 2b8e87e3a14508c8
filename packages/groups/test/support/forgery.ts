// What a member with a changed client, or a homeserver, can make.
import { randomUUID } from "node:crypto";
import { GroupInfo, GroupKeys, GroupMembers } from "@covey/config";
import { encodeBase64Url, encodeUtf8 } from "@covey/sync/support";
import { unpackFrame } from "../../src/wire/encoding.js";
import { ALGORITHM } from "../../src/wire/names.js";

export const wireEvent = (sender, type, content, more) => ({
  event_id: `$${randomUUID()}`,
  sender,
  type,
  content,
  origin_server_ts: Date.now(),
  unsigned: {},
  ...more,
});

export const stateEvent = (sender, type, content, state_key = "") => wireEvent(sender, type, content, { state_key });

export const sealedContent = (envelope) => ({ algorithm: ALGORITHM, data: encodeBase64Url(envelope) });

export function plaintext(group, sender, body, more) {
  const message = { room: group.roomId, sender, ts: Date.now(), nonce: randomUUID(), type: "m.room.message" };
  return encodeUtf8(JSON.stringify({ ...message, content: { msgtype: "m.text", body }, ...more }));
}

/** A wire event that `device` signs, with its newest key, whatever its standing and whatever `more` claims. */
export function forge(device, group, body, more) {
  const sender = more?.sender ?? device.userId;
  const envelope = device.group(group).replica.state.keys.encryptMessage(plaintext(group, sender, body, more));
  return wireEvent(sender, "m.room.encrypted", sealedContent(envelope));
}

/** Whether any key that a device holds opens a wire event. */
export function canDecrypt(device, group, wire) {
  const { keys } = device.group(group).replica.state;
  return keys.decryptMessages([Buffer.from(wire.content.data, "base64url")])[0].ok;
}

/** Hands a device every record of the room, as a homeserver on its side would. */
export const leakRecords = (device, group, events) => device.group(group).replica.read(events);

/** The keys that `user` can get out of a room's events, using the core alone. */
export function keysFrom(events, user, group) {
  const keys = new GroupKeys({ user, group, info: new GroupInfo({ group }), members: new GroupMembers({ group }) });
  for (const { state_key: hash, content } of events.filter(({ type }) => type === "org.covey.keys")) {
    const [data] = unpackFrame(Buffer.from(content.data, "base64url")).parts.keys;
    keys.loadMessage({ hash, data, timestampMs: Date.now() });
  }
  return keys;
}
