// Goes past each limit, and prints the code of each refusal. The test runs it under a cap on memory and time.
import { startPoll } from "../../dist/chat.js";
import { SealedGroups } from "../../dist/index.js";
import { readRecording, recordedClient } from "./recorded.mjs";

const recording = readRecording("v1");
const { roomId, recoveryCode, sync } = recording;
const { client, deliver } = recordedClient(recording);
const groups = await SealedGroups.open(client, { recoveryCode });
await client.startClient();
await deliver(sync);
const group = groups.get(roomId);

const long = "x".repeat(5_000_000);
const attempts = {
  message: () => client.sendTextMessage(roomId, long),
  file: () => group.sendFile({ name: "a", data: new Uint8Array(100_000_001) }),
  picture: () => group.setPicture(new Uint8Array(10_000_001)),
  fileName: () => group.sendFile({ name: long, data: new Uint8Array(1) }),
  name: () => group.rename(long),
  description: () => group.setDescription(long),
  profile: () => groups.setProfileName(long),
  members: () => group.invite(Array.from({ length: 5000 }, (_, number) => `user${number}`)),
  passphrase: () => groups.changePassphrase(long),
  code: () => groups.contacts.add(long),
  poll: () => startPoll(group.room, "?", Array(21).fill("a")),
  download: () => groups.download({ ...group.picture, size: 1e12 }),
};
const codes = {};
for (const [name, attempt] of Object.entries(attempts)) codes[name] = await attempt().catch((error) => error.code);

console.log(JSON.stringify({ codes, name: group.name, members: group.members.length }));
groups.close();
