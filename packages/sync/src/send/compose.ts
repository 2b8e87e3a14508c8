import type { IContent, Room } from "@covey/timeline";

/** A call's arguments, with or without a thread's ID in front. */
export type InThread<Args extends unknown[]> = Args | [threadId: string | null, ...Args];

const EVENT_ID = /^(\$|~!)\S+$/;

/**
 * Takes the thread off the front of a call's arguments. Text such as `$5` looks like an event ID, so it is taken for
 * one only if all `required` arguments follow it, and the first of them is of the `expected` type.
 */
export function splitThread<Args extends unknown[]>(
  args: InThread<Args>,
  required = 1,
  expected: "string" | "object" = "string",
): [threadId: string | null, ...Args] {
  const [first, second] = args;
  const isFollowed = args[required] !== undefined && typeof second === expected;
  const hasThread =
    first == null ? second !== undefined : isFollowed && typeof first === "string" && EVENT_ID.test(first);
  return (hasThread ? args : [null, ...args]) as [string | null, ...Args];
}

/** Puts content in a thread, with the reply that clients without threads show. A relation of its own is kept. */
export function addThreadRelation(content: IContent, threadId: string, room: Room | null): void {
  const given = content["m.relates_to"];
  if (given?.rel_type) return;
  const isReply = given?.["m.in_reply_to"] !== undefined;
  const latest = room?.getThread(threadId)?.lastReply((event) => event.isRelation("m.thread") && event.status === null);
  content["m.relates_to"] = {
    "m.in_reply_to": { event_id: latest?.getId() ?? threadId },
    ...given,
    rel_type: "m.thread",
    event_id: threadId,
    is_falling_back: !isReply,
  };
}
