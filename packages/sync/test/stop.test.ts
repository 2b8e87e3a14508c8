import { expect, onTestFinished, test } from "vitest";
import { runProgram } from "./support/processes.ts";
import { serve } from "./support/servers.ts";

test.each([
  ["prepared", ["PREPARED", "STOPPED"]],
  ["polling", ["PREPARED", "SYNCING", "STOPPED"]],
  ["retrying", ["ERROR", "STOPPED"]],
  ["starting", ["STOPPED"]],
])("the process ends by itself after stopClient() while %s", async (moment, states) => {
  const server = await serve((request, response) => {
    if (moment === "retrying") request.socket.destroy();
    else if (!request.url!.includes("since="))
      response.end('{"next_batch":"s1","versions":[],"uris":["turn:x"],"ttl":3600}');
  });
  onTestFinished(server.close);
  const program = runProgram("stop", { moment, baseUrl: server.url });
  expect(await program.ended).toEqual({ code: 0, signal: null, errors: "" });
  expect(program.reports).toEqual([{ states, openPolls: 0, laterRequests: 0 }]);
});
