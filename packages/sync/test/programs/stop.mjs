// Stops a client at a given moment, and then leaves the process to end by itself.
import { createClient } from "@covey/sync";

const { moment, baseUrl } = JSON.parse(process.argv[2]);
const states = [];
const signals = [];
let requestsAtStop;

function stop() {
  client.stopClient();
  requestsAtStop = signals.length;
}

function fetchFn(url, init) {
  signals.push({ signal: init.signal, isPoll: Number(url.searchParams.get("timeout")) > 0 });
  if (moment === "polling" && signals.at(-1).isPoll) setTimeout(stop, 50);
  return fetch(url, init);
}

const client = createClient({ baseUrl, userId: "@alice:example.org", accessToken: "token", fetchFn });
client.on("turnServers", () => {});
client.on("sync", (state) => {
  states.push(state);
  if (moment === "prepared" && state === "PREPARED") stop();
  if (moment === "retrying" && state === "ERROR" && states.length === 1) setImmediate(stop);
});
client.startClient({ pollTimeout: 3_600_000 });
if (moment === "starting") stop();

process.on("exit", () => {
  const openPolls = signals.filter(({ signal, isPoll }) => isPoll && !signal.aborted).length;
  console.log(JSON.stringify({ states, openPolls, laterRequests: signals.length - requestsAtStop }));
});
