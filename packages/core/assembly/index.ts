// Everything that covey.wasm exports. include/covey.h documents it.
export { covey_last_error, covey_last_error_code } from "./abi/call";
export { free, malloc } from "./abi/memory";
export * from "./abi/community";
export * from "./abi/config";
export * from "./abi/config-keys";
export * from "./abi/constructors";
export * from "./abi/contacts";
export * from "./abi/convo-info-volatile";
export * from "./abi/crypto";
export * from "./abi/group-keys";
export * from "./abi/group-members";
export * from "./abi/legacy-groups";
export * from "./abi/record-fields";
export * from "./abi/root-fields";
export * from "./abi/subaccounts";
export * from "./abi/user-groups";
