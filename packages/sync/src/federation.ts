/**
 * Server discovery and JSON requests between Matrix servers, for Node.
 *
 * @module
 */
export { FederationClient } from "./federation/client.js";
export type { FederationOptions, FederationRequestOptions, Resolver } from "./federation/client.js";
export { FederationError } from "./federation/resolve.js";
export type { FederationErrorKind, ResolvedServer, ServerTarget, SrvRecord } from "./federation/resolve.js";
