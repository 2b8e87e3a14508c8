export { type Account, registerUser } from "./accounts.js";
export { findChromium, launchChromium } from "./chromium.js";
export { fuzzRuns, fuzzSeed, type Random, seededRandom } from "./random.js";
export { type FileServer, serveFiles } from "./serve.js";
export { requireTool } from "./tools.js";
export { until } from "./until.js";
