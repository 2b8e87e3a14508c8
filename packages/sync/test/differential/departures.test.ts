// The smallest case of each difference that the random stories, or the specification, have shown. Both libraries run it,
// so that the migration page is right about both.
import * as covey from "@covey/sync";
import * as peer from "matrix-js-sdk";
import { afterAll, beforeAll, expect, test } from "vitest";
import { polyfillForPeer, silenceConsole } from "../../../../tools/bench/src/matrix/peer.js";
import { Account } from "../../../../tools/bench/src/matrix/workload/account.js";
import { ME } from "../../../../tools/bench/src/matrix/workload/model.js";
import { serve } from "../../../../tools/bench/src/matrix/workload/server.js";

const THREADS = { threadSupport: true };
const KEPT = { timelineSupport: true };
const idOf = (entry) => entry.event.event_id;
const relation = (rel_type: string, target, more = {}) => ({
  "m.relates_to": { rel_type, event_id: idOf(target), ...more },
});

/** A synced room of us, Ann and Ben, and the things that can happen in it. */
async function stage(sdk, options) {
  const account = new Account(1, { people: 5 });
  const source = account.addRoom({ members: 3, events: 0 });
  source.log[0].event.content.room_version = "11";
  const [ann, ben] = source.joined;
  const server = serve(account);
  const client = sdk.createClient({ ...server.clientOptions, ...options });
  await client.startClient(options);
  const sync = (limit = 100) => server.deliver(account.sync({ limit }));
  await sync();
  const room = client.getRoom(source.id);
  const post = (type: string, sender: string, content, fields?) => account.post(source, type, sender, content, fields);
  const say = (content = {}, sender = ann) => post("m.room.message", sender, { body: "hello", ...content });
  return {
    ...{ account, source, client, room, ann, ben, sync, post, say },
    reply: (root, sender = ann) => say(relation("m.thread", root), sender),
    /** A reply that is in no thread. */
    quote: (target) => say({ "m.relates_to": { "m.in_reply_to": { event_id: idOf(target) } } }),
    edit: (target) => say({ ...relation("m.replace", target), "m.new_content": { body: "edited" } }),
    react: (target) => post("m.reaction", ben, relation("m.annotation", target, { key: "👍" })),
    redact: (target) => post("m.room.redaction", ann, { redacts: idOf(target) }, { redacts: idOf(target) }),
    rename: (userId: string, displayname: string) =>
      account.setMember(source, userId, { membership: "join", displayname }),
    leave: (userId: string, membership = "leave") => account.setMember(source, userId, { membership }),
    /** Syncs only the last of some new messages. */
    gap: () => (say(), say(), sync(1)),
    page: () => client.paginateEventTimeline(room.getLiveTimeline(), { backwards: true, limit: 50 }),
    find: (entry) => room.findEventById(idOf(entry)),
    reactions: (target) =>
      room.relations
        .getChildEventsForEvent(idOf(target), "m.annotation", "m.reaction")
        ?.getSortedAnnotationsByKey()[0]?.[1].size ?? 0,
  };
}

let restoreConsole: () => void;
beforeAll(() => {
  polyfillForPeer();
  restoreConsole = silenceConsole();
});
afterAll(() => restoreConsole());

function differs(name: string, expected: { ours: unknown; peer: unknown; options?: object }, play) {
  test(`unlike in matrix-js-sdk, ${name}`, async () => {
    const outcomes = [];
    for (const sdk of [covey, peer]) {
      const scene = await stage(sdk, expected.options ?? {});
      outcomes.push(await play(scene).finally(() => scene.client.stopClient()));
    }
    expect(outcomes).toEqual([expected.ours, expected.peer]);
  });
}

differs(
  "a redaction in a gap applies once it is paged in",
  { ours: undefined, peer: "hello", options: KEPT },
  async (scene) => {
    const { say, sync, redact, gap, page, find } = scene;
    const message = say();
    await sync();
    redact(message);
    await gap();
    await page();
    return find(message).getContent().body;
  },
);

differs("a reaction that was redacted in a gap is gone", { ours: 0, peer: 1 }, async (scene) => {
  const { say, react, sync, redact, gap, page, reactions } = scene;
  const message = say();
  const like = react(message);
  await sync();
  redact(like);
  await gap();
  await page();
  return reactions(message);
});

differs("our own reaction counts once after a gap", { ours: 1, peer: 2 }, async (scene) => {
  const { client, room, say, sync, gap, page, reactions } = scene;
  const message = say();
  await sync();
  await client.sendEvent(room.roomId, "m.reaction", relation("m.annotation", message, { key: "👍" }));
  await sync();
  await gap();
  await page();
  return reactions(message);
});

differs("a repeated reaction counts once", { ours: 1, peer: 2 }, async (scene) => {
  const { say, react, sync, reactions } = scene;
  const message = say();
  react(message);
  react(message);
  await sync();
  return reactions(message);
});

differs("a newer edit is named in place of a bundled one", { ours: true, peer: false }, async (scene) => {
  const { say, edit, sync, find } = scene;
  say();
  const message = say();
  edit(message);
  await sync(2);
  const newer = edit(message);
  await sync();
  return find(message).replacingEventId() === idOf(newer);
});

differs("a redacted reaction to a root stands once", { ours: 1, peer: 2, options: THREADS }, async (scene) => {
  const { room, say, reply, react, redact, sync } = scene;
  const root = say();
  reply(root);
  await sync();
  const like = react(root);
  await sync();
  redact(like);
  await sync();
  return room.timeline.filter((event) => event.getId() === idOf(like)).length;
});

differs("a redacted quote of a root stands once", { ours: 1, peer: 2, options: THREADS }, async (scene) => {
  const { room, say, reply, quote, redact, sync } = scene;
  const root = say();
  reply(root);
  await sync();
  const quoting = quote(root);
  await sync();
  redact(quoting);
  await sync();
  return room.timeline.filter((event) => event.getId() === idOf(quoting)).length;
});

differs("a reply starts no thread", { ours: 1, peer: 2, options: THREADS }, async (scene) => {
  const { room, say, reply, sync } = scene;
  const first = reply(say());
  await sync();
  reply(first);
  await sync();
  return room.getThreads().length;
});

differs("a redacted reply moves no receipt", { ours: false, peer: true, options: THREADS }, async (scene) => {
  const { room, ben, say, reply, redact, sync } = scene;
  const bens = reply(say(), ben);
  await sync();
  redact(bens);
  await sync();
  return room.getEventReadUpTo(ben) === idOf(bens);
});

differs(
  "a reaction to a quote of a root is in the main timeline",
  { ours: true, peer: false, options: THREADS },
  async (scene) => {
    const { room, ben, say, reply, quote, react, sync } = scene;
    const root = say();
    reply(root);
    const quoting = quote(root);
    await sync();
    const like = react(quoting);
    await sync();
    return room.getEventReadUpTo(ben) === idOf(like);
  },
);

differs(
  "a receipt counts after a gap has dropped the user's last event",
  { ours: true, peer: false },
  async (scene) => {
    const { room, source, say, gap, sync } = scene;
    say({}, ME);
    await sync();
    await gap();
    const eventId = idOf(say());
    source.ephemeral.push({ userId: ME, type: "m.read", data: { ts: Date.UTC(2025, 0), thread_id: "main" }, eventId });
    await sync();
    return room.hasUserReadEvent(ME, eventId);
  },
);

differs(
  "our reaction clears a thread's count in a first sync",
  { ours: 0, peer: 1, options: THREADS },
  async (scene) => {
    const { account, client, sync } = scene;
    const source = account.addRoom({ members: 2, events: 0 });
    const root = account.post(source, "m.room.message", source.admin, { body: "root" });
    const reply = account.post(source, "m.room.message", source.admin, relation("m.thread", root));
    account.post(source, "m.reaction", ME, relation("m.annotation", reply, { key: "👍" }));
    await sync(2);
    return client.getRoom(source.id).getThreadUnreadNotificationCount(idOf(root));
  },
);

differs("someone who left loses the suffix when the clash ends", { ours: false, peer: true }, async (scene) => {
  const { room, ann, ben, rename, leave, sync } = scene;
  for (const userId of [ann, ben]) rename(userId, "Sam");
  leave(ben);
  rename(ann, "Ann");
  await sync();
  return room.getMember(ben).disambiguate;
});

differs("someone who left gets the suffix when a clash starts", { ours: true, peer: false }, async (scene) => {
  const { room, ann, ben, rename, leave, sync } = scene;
  rename(ben, "Sam");
  leave(ben);
  rename(ann, "Sam");
  await sync();
  return room.getMember(ben).disambiguate;
});

differs("someone who left gives no suffix after a gap", { ours: false, peer: true, options: KEPT }, async (scene) => {
  const { room, ann, ben, rename, leave, sync, gap } = scene;
  for (const userId of [ann, ben]) rename(userId, "Sam");
  leave(ben);
  await sync();
  await gap();
  return room.getMember(ann).disambiguate;
});

differs(
  "in version 11, a redaction's content names its target",
  { ours: [true, false], peer: [false, true] },
  async (scene) => {
    const { ann, say, post, sync, find } = scene;
    const [inner, outer] = [say(), say()];
    await sync();
    post("m.room.redaction", ann, { redacts: idOf(inner) }, { redacts: idOf(outer) });
    await sync();
    return [inner, outer].map((entry) => find(entry).isRedacted());
  },
);

differs("levels may be strings or fractions", { ours: [50, 50], peer: [0, 0] }, async (scene) => {
  const { account, source, room, ann, ben, sync } = scene;
  account.setState(source, "m.room.power_levels", { users: { [ann]: "50", [ben]: 50.5 } });
  await sync();
  return [ann, ben].map((userId) => room.getMember(userId).powerLevel);
});

differs("the banned may not redact", { ours: false, peer: true }, async (scene) => {
  const { room, ben, say, leave, sync, find } = scene;
  const message = say({}, ben);
  leave(ben, "ban");
  await sync();
  return room.currentState.maySendRedactionForEvent(find(message), ben);
});
