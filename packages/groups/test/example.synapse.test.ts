import { createClient } from "@covey/sync";
import { expect, test } from "vitest";
import { SealedGroups } from "../dist/index.js";
import { newAccount, newUser, onCleanUp } from "./support/devices.js";

test("the built package does the main job with no waiting between its steps", async () => {
  const [{ baseUrl, userId, deviceId, accessToken }, bob] = await Promise.all([newAccount("alice"), newUser("bob")]);
  const passphrase = "a passphrase";

  const client = createClient({ baseUrl, userId, deviceId, accessToken });
  onCleanUp(() => client.stopClient());
  const groups = await SealedGroups.open(client, { passphrase });
  await client.startClient();

  const group = await groups.create({ name: "Climbing" });
  await group.invite(bob.userId);
  await client.sendTextMessage(group.roomId, "Saturday?"); // sealed on the way out
  await group.remove(bob.userId);

  const { chunk } = await client.http.authedRequest("GET", `/rooms/${group.roomId}/messages`, { dir: "b" });
  expect(JSON.stringify(chunk)).not.toContain("Saturday?");
  expect(group.openWireEvents(chunk)).toMatchObject([{ content: { body: "Saturday?" } }]);
  expect(group.members).toMatchObject([{ userId }]);
});
