import { HTTPError, type IContent, type IEvent } from "@covey/sync";
import { hasStatus, isObject, path } from "@covey/sync/support";
import type { Server } from "../server.js";
import {
  ALGORITHM,
  ENCRYPTION_EVENT,
  INVITATION_FIELD,
  LEAVE_FIELD,
  MEMBER_EVENT,
  POWER_EVENT,
} from "../wire/names.js";

const ADMIN_LEVEL = 100;

/** The server's refusal of one request, as opposed to its being away or busy. */
export const isRefusal = (error: unknown): error is HTTPError =>
  error instanceof HTTPError && !hasStatus(error, 401, 429);

function isAllowed(request: Promise<unknown>): Promise<boolean> {
  return request.then(
    () => true,
    (error) => (hasStatus(error, 403) ? false : Promise.reject(error)),
  );
}

/** Makes a room in which only admins can change state, and whose whole history every member may fetch. */
export async function createRoom(server: Server): Promise<string> {
  const { room_id } = await server.request("POST", "/createRoom", {
    preset: "private_chat",
    initial_state: [
      { type: ENCRYPTION_EVENT, state_key: "", content: { algorithm: ALGORITHM } },
      { type: "m.room.guest_access", state_key: "", content: { guest_access: "forbidden" } },
      { type: "m.room.history_visibility", state_key: "", content: { history_visibility: "shared" } },
    ],
    power_level_content_override: { invite: ADMIN_LEVEL, state_default: ADMIN_LEVEL, redact: ADMIN_LEVEL },
  });
  if (typeof room_id !== "string") throw new HTTPError("The server made a room, but did not say which");
  return room_id;
}

export function leaveRoom(server: Server, roomId: string, notice?: object): Promise<void> {
  return server.setState(roomId, MEMBER_EVENT, server.userId, { membership: "leave", [LEAVE_FIELD]: notice });
}

/**
 * Keeps the room's Matrix membership and power levels in step with the roster. They decide only who gets the
 * ciphertext and who can post it, so a refusal here does not undo a change to the group.
 */
export class Door {
  readonly #state = new Map<string, IEvent>();

  constructor(
    private readonly server: Server,
    private readonly roomId: string,
    state: IEvent[],
  ) {
    for (const event of state) this.#state.set(`${event.type} ${event.state_key}`, event);
  }

  /** Everyone else who is in the room or invited to it. */
  get present(): string[] {
    return [...this.#state.values()]
      .filter(({ type, content }) => type === MEMBER_EVENT && ["join", "invite"].includes(content.membership!))
      .map(({ state_key }) => state_key!)
      .filter((userId) => userId !== this.server.userId);
  }

  has(type: string, stateKey: string): boolean {
    return this.#state.has(`${type} ${stateKey}`);
  }

  /** A write that crosses another admin's is refused, or undoes theirs. Either way the next look puts it right. */
  async empower(admins: string[]): Promise<void> {
    const levels: IContent = this.#state.get(`${POWER_EVENT} `)?.content ?? {};
    const users = isObject(levels.users) ? levels.users : {};
    // From room version 12 the creator has every power, and may not be listed.
    const creator = this.#state.get("m.room.create ")?.sender;
    const lacking = admins.filter((userId) => userId !== creator && !(users[userId] >= ADMIN_LEVEL));
    if (lacking.length === 0) return;
    const raised = Object.fromEntries(lacking.map((userId) => [userId, ADMIN_LEVEL]));
    await isAllowed(this.server.setState(this.roomId, POWER_EVENT, "", { ...levels, users: { ...users, ...raised } }));
  }

  async invite(userId: string, invitation: string): Promise<void> {
    // Someone who is in the room without being in the group can be handed an invitation only from outside.
    const isInside = this.#state.get(`m.room.member ${userId}`)?.content.membership === "join";
    if (isInside && !(await this.expel(userId))) return;
    await this.server.setState(this.roomId, MEMBER_EVENT, userId, {
      membership: "invite",
      [INVITATION_FIELD]: invitation,
    });
  }

  /** Returns false if the server refuses, as it does for another admin. */
  expel(userId: string): Promise<boolean> {
    return isAllowed(this.server.request("POST", path`/rooms/${this.roomId}/kick`, { user_id: userId }));
  }
}
