import { randomBytes } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { until } from "@covey/testing";
import { expect, inject, test } from "vitest";
import { editMessage, sendText, startPoll, toggleReaction } from "../src/chat.js";
import { decodeRecoveryCode } from "../src/identity/codes.js";
import { attachmentOf } from "../src/index.js";
import { groupOf, logInAgain, newAccount, newUser, openDevice } from "./support/devices.js";

/** Plain, hex, and both base64 alphabets at each of the three alignments. */
function spellings(secret) {
  const bytes = Buffer.from(secret);
  const shifted = [0, 1, 2].map((skip) => bytes.subarray(skip));
  const base64 = shifted.flatMap((part) =>
    ["base64", "base64url"].map((name) => part.toString(name).replace(/.?=*$/, "")),
  );
  return [bytes, bytes.toString("hex"), bytes.toString("hex").toUpperCase(), ...base64];
}

function readFiles(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return entries.flatMap(({ parentPath, name }) => {
    try {
      return { name, bytes: readFileSync(join(parentPath, name)) };
    } catch (error) {
      // Synapse is running, and its temporary files come and go.
      if (error.code === "ENOENT") return [];
      throw error;
    }
  });
}

const holding = (files, secret) =>
  files.filter(({ bytes }) => spellings(secret).some((spelling) => bytes.includes(spelling))).map(({ name }) => name);

test("the homeserver learns no message, name, description, picture, reaction or read position", async () => {
  const secrets = {};
  const secret = (name) => (secrets[name] = `${name}-${randomBytes(12).toString("hex")}`);
  const alice = await openDevice(await newAccount("alice"), { passphrase: secret("passphrase") }, { proxied: true });
  const bob = await newUser("bob", { proxied: true });
  await alice.groups.setProfileName(secret("profile"));
  const group = await alice.groups.create({ name: secret("name"), description: secret("description") });
  await group.invite(bob.userId);
  const { room } = await bob.accept(group);
  await group.setPicture(Buffer.from(secret("picture")));
  await alice.client.setRoomName(group.roomId, secret("rename"));
  await alice.client.setRoomTopic(group.roomId, secret("topic"));
  await bob.say(group, secret("message"));
  const message = await bob.hears(group, secrets.message);
  await editMessage(room, message, secret("edit"));
  await toggleReaction(room, message, secret("reaction"));
  await sendText(room, secret("thread"), { threadRoot: message.getId() });
  await startPoll(room, secret("question"), [secret("answer"), "No"]);
  await group.sendFile({ data: Buffer.from(secret("file")), name: secret("filename"), type: `text/${secret("type")}` });
  await alice.say(group, secret("long") + randomBytes(100_000).toString("base64"));
  await bob.client.redactEvent(group.roomId, message.getId(), undefined, { reason: secret("reason") });
  const last = await alice.hears(group, secrets.thread);
  await alice.client.sendReadReceipt(last);
  await alice.client.setRoomReadMarkers(group.roomId, last.getId(), last, last);
  await Promise.all([alice.groups.flush(), bob.groups.flush()]);
  Object.assign(secrets, { messageId: message.getId().slice(8), seed: decodeRecoveryCode(alice.groups.recoveryCode) });
  Object.assign(secrets, { groupKey: group.replica.state.currentKey.key, groupSeed: group.replica.state.secret.seed });

  // The same search has to find what does travel in the clear, or it proves nothing.
  const control = `control-${randomBytes(12).toString("hex")}`;
  await alice.client.sendTextMessage((await alice.client.createRoom()).room_id, `x${btoa(`x${control}`)}`);
  await alice.client.uploadContent(Buffer.from(control));
  await alice.client.getProfileInfo(`@${control}:localhost`).catch(() => {});
  const files = await until(() => {
    const found = readFiles(inject("homeserverDataDir"));
    const names = holding(found, control);
    return (
      names.includes("homeserver.log") &&
      names.some((name) => name.startsWith("homeserver.db")) &&
      names.some((name) => !name.startsWith("homeserver")) &&
      found
    );
  });
  const requests = [...alice.proxy.requests, ...bob.proxy.requests];
  files.push(
    ...requests.map(({ path, query, body }) => ({
      name: path,
      bytes: Buffer.concat([Buffer.from(`${path}?${query}`), body]),
    })),
  );
  for (const [name, value] of Object.entries(secrets)) expect(holding(files, value), name).toEqual([]);
  expect(requests.filter(({ path }) => /receipt|read_markers|redact/.test(path))).toEqual([]);
});

test("a device's store holds no key, name or message in the clear", async () => {
  const alice = await newUser("alice", { durable: true });
  const group = await alice.groups.create({ name: "A name to look for" });
  await alice.say(group, "A message to look for");
  await alice.hears(group, "A message to look for");
  const { currentKey, secret } = group.replica.state;
  await alice.stop();
  const files = readFiles(join(alice.path, ".."));
  expect(holding(files, group.roomId)).not.toEqual([]);
  for (const value of [currentKey.key, secret.seed, decodeRecoveryCode(alice.groups.recoveryCode), "to look for"]) {
    expect(holding(files, value)).toEqual([]);
  }
});

test("a device with the login and the passphrase reads everything, with no other device online", async () => {
  const account = await newAccount("bob");
  const [alice, bob, carol] = await Promise.all([
    newUser("alice"),
    openDevice(account, { passphrase: "open sesame" }),
    newUser("carol"),
  ]);
  const [group, own] = [await groupOf(alice, bob, carol), await groupOf(bob)];
  await carol.say(group, "under the first key");
  await bob.group(own).sendFile({ data: Buffer.from("notes"), name: "notes.txt" });
  await bob.stop();
  await group.remove(carol.userId);
  await alice.say(group, "under the second key");
  await Promise.all([alice.stop(), carol.stop()]);

  const laptop = await openDevice(
    await logInAgain(account),
    { passphrase: "open sesame" },
    { sync: { initialSyncLimit: 1 } },
  );
  expect(await laptop.readAll(group, 2)).toEqual(["under the first key", "under the second key"]);
  await laptop.readAll(own);
  const file = attachmentOf(laptop.messages(own)[0].getContent());
  expect(Buffer.from(await laptop.groups.download(file)).toString()).toBe("notes");
  expect(laptop.group(own).isAdmin).toBe(true);
});
