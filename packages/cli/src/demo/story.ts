import type { Group } from "@covey/groups";
import { type ChatMessage, readMessage, toggleReaction } from "@covey/groups/chat";
import type { IEvent } from "@covey/sync";
import type { DemoAccount } from "@covey/web";
import { CliError } from "../errors.js";
import { loadHistory, messagesIn } from "../lookup.js";
import { type Actor, type Cast, waitFor } from "./actor.js";

export interface Outcome {
  accounts: DemoAccount[];
  /** The timeline on the new device, with what the homeserver holds for each message. */
  lines: { message: ChatMessage; wire: IEvent; isAfterRemoval: boolean }[];
  groupName: string;
}

const GROUP_NAME = "Climbing";

function check(holds: boolean, what: string): void {
  if (!holds) throw new CliError(`The demo failed: ${what}`);
}

const bodiesIn = (group: Group): string[] => messagesIn(group.room!).map((event) => event.getContent().body);

/** The main job, with each step checked. `done` is told of every step that came out right. */
export async function playStory(cast: Cast, done: (step: string) => void): Promise<Outcome> {
  const [alice, bob, carol] = await Promise.all(["Alice", "Bob", "Carol"].map((name) => cast.register(name)));
  done("Alice, Bob and Carol register, each with a passphrase");

  const group = await alice.groups.create({ name: GROUP_NAME, description: "Weekend trips" });
  const { roomId } = group;
  const groupOf = (actor: Actor): Group => actor.groups.get(roomId)!;
  await group.invite([bob.userId, carol.userId]);
  for (const guest of [bob, carol]) {
    await waitFor(`${guest.name}'s invitation`, () => guest.groups.invitations[0]?.name === GROUP_NAME);
    await guest.groups.accept(roomId);
  }
  done(`Alice creates "${GROUP_NAME}" and invites the others, who accept`);

  const said: string[] = [];
  const say = async (speaker: Actor, text: string, listeners: Actor[]): Promise<void> => {
    await speaker.client.sendTextMessage(roomId, text);
    said.push(text);
    for (const listener of listeners)
      await waitFor(`${listener.name} reading "${text}"`, () => bodiesIn(groupOf(listener)).includes(text));
  };
  await say(alice, "Climbing on Saturday?", [alice, bob, carol]);
  await toggleReaction(groupOf(bob).room!, messagesIn(groupOf(bob).room!)[0], "👍");
  await say(bob, "Yes! I have a new rope.", [alice, bob, carol]);
  await say(carol, "Not me, I'm moving away.", [alice, bob, carol]);
  done("They chat, and each reads the others");

  const beforeRemoval = said.length;
  await group.remove(carol.userId);
  await waitFor("Carol's removal", () => groupOf(carol).status === "removed");
  await waitFor("Bob learning of the removal", () => groupOf(bob).members.length === 2);
  await say(alice, "Leaving party at eight?", [alice, bob]);
  await say(bob, "I'll bring the cake.", [alice, bob]);

  // An honest server sends Carol nothing more. Play a dishonest one, and hand her the ciphertext.
  const wires = await Promise.all(messagesIn(group.room!).map((event) => group.fetchWireEvent(event)));
  const leaked = groupOf(carol)
    .openWireEvents(wires)
    .map(({ content }) => content.body);
  check(
    leaked.join() === said.slice(0, beforeRemoval).join(),
    `given every ciphertext, Carol reads ${JSON.stringify(leaked)}`,
  );
  done(`Alice removes Carol. Handed all ${wires.length} ciphertexts, Carol opens only the first ${leaked.length}`);

  await Promise.all([alice, bob, carol].map(({ groups }) => groups.flush()));
  cast.stop();
  const laptop = groupOf(await cast.addDevice(bob));
  check(laptop?.name === GROUP_NAME, "Bob's new device does not know the group");
  const events = await loadHistory(laptop.room!, () => false);
  check(bodiesIn(laptop).join() === said.join(), `Bob's new device reads ${JSON.stringify(bodiesIn(laptop))}`);
  done("With every other device off, Bob's new one reads the whole history");

  const { baseUrl } = bob.client;
  const headers = { authorization: `Bearer ${bob.client.getAccessToken()}` };
  const held = await (
    await fetch(`${baseUrl}/_matrix/client/v3/rooms/${encodeURIComponent(roomId)}/messages?dir=b&limit=200`, {
      headers,
    })
  ).text();
  check(held.includes("m.room.create"), "the homeserver did not give the whole room");
  for (const secret of [GROUP_NAME, "👍", ...said]) check(!held.includes(secret), `the homeserver holds "${secret}"`);
  done("The homeserver's copy of the room has no name, message or reaction");

  const lines = await Promise.all(
    events.map(async (event, index) => ({
      message: readMessage(laptop.room!, event),
      wire: await laptop.fetchWireEvent(event),
      isAfterRemoval: index >= beforeRemoval,
    })),
  );
  const accounts = [alice, bob, carol].map(({ name, userId, password, passphrase }) => ({
    name,
    userId,
    password,
    passphrase,
  }));
  return { accounts, lines, groupName: laptop.name };
}
