// Feeds a file of example events, such as the Matrix specification's, to a room, and reads each one back.
//
//   node scripts/check-events.mjs FILE
//
// FILE is JSON: a list of events, or an object whose values are events.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { applyPage, applyRoomSync, Room } from "../dist/index.js";

if (!process.argv[2]) {
  console.error("Usage: node scripts/check-events.mjs FILE");
  process.exit(2);
}
const examples = Object.values(JSON.parse(readFileSync(process.argv[2], "utf8").replace(/^\uFEFF/, "")));

for (const example of examples) {
  const room = new Room("!room:example.org", { supportsThreads: () => false }, "@alice:example.org");
  const copy = (id) => ({ ...structuredClone(example), event_id: id });
  const list = (id) => ({ events: [copy(id)] });
  await applyRoomSync(room, "join", {
    state: list("$state"),
    timeline: list("$live"),
    ephemeral: list("$ephemeral"),
    account_data: list("$data"),
  });
  applyPage(room.getLiveTimeline(), { chunk: [copy("$old")] }, true);

  assert.deepEqual(
    room.timeline.map((event) => event.getId()),
    ["$old", "$live"],
    example.type,
  );
  for (const event of room.timeline)
    assert.deepEqual([event.getType(), event.getContent()], [example.type, example.content]);
  if ("state_key" in example)
    assert.equal(room.currentState.getStateEvents(example.type, example.state_key).getId(), "$live");
}
console.log(`${examples.length} events accepted`);
