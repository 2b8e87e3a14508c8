import { startHomeserver } from "../src/index.js";

/** One Synapse for every `*.synapse.test.ts`. */
export default async function setup(project) {
  const homeserver = await startHomeserver({ onProgress: (step) => console.error(step) });
  project.provide("homeserverUrl", homeserver.url);
  project.provide("homeserverDataDir", homeserver.dataDir);
  return () => homeserver.stop();
}
