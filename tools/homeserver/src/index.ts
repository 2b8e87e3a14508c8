export { type Homeserver, type HomeserverOptions, startHomeserver } from "./homeserver.js";
export { installSynapse, MissingPythonError, SYNAPSE_VERSION } from "./install.js";
