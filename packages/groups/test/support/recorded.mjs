import { readFileSync } from "node:fs";
import { createClient } from "@covey/sync";

export const fixtureFolder = (version) => new URL(`../fixtures/${version}/`, import.meta.url);
export const readRecording = (version) =>
  JSON.parse(readFileSync(new URL("server.json", fixtureFolder(version)), "utf8"));

/** A client of a recorded homeserver. Each sync waits for `deliver`, which resolves when the next one is asked for. */
export function recordedClient({ userId, deviceId, sync, media }, options) {
  let [answerPoll, onPoll] = [undefined, () => {}];
  async function fetchFn(url, { method }) {
    const [last, before] = decodeURIComponent(new URL(url).pathname).split("/").reverse();
    if (last === "sync") return new Promise((resolve) => ((answerPoll = resolve), onPoll()));
    if (method !== "GET")
      return last === "filter"
        ? Response.json({ filter_id: "1" })
        : new Promise((resolve) => before === userId && resolve(Response.json({})));
    if (last === "messages") return Response.json({ chunk: [] });
    if (media[last]) return new Response(Buffer.from(media[last], "base64"));
    const data = sync.account_data.events.find(({ type }) => type === last);
    return data ? Response.json(data.content) : Response.json({ errcode: "M_NOT_FOUND" }, { status: 404 });
  }
  const nextPoll = () => new Promise((resolve) => (onPoll = resolve));
  async function deliver(response) {
    if (!answerPoll) await nextPoll();
    const [answer, asked] = [answerPoll, nextPoll()];
    answerPoll = undefined;
    answer(Response.json(response));
    await asked;
  }
  const login = { baseUrl: "https://homeserver.invalid", userId, deviceId, accessToken: "token" };
  return { deliver, client: createClient({ ...login, fetchFn, disableVoip: true, ...options }) };
}
