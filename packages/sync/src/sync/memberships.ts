/** The sections of a sync response's `rooms`, in the order in which they are applied. */
export const MEMBERSHIPS = ["invite", "join", "leave", "knock"] as const;
