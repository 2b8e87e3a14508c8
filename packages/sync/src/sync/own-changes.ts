// A sync can show a room half made: joined, with the encryption event and the invitations still to come. It can also
// lag behind a kick that the server has confirmed. Whoever decides if and for whom to encrypt has to know when the
// synced room may be older than what this client has itself just done to it.
import { ignore } from "../util/async.js";

/** The rooms that this client has changed, and that no sync is yet sure to show as changed. */
export class OwnChanges {
  readonly #underWay = new Map<Promise<unknown>, (roomId: string) => boolean>();
  /** By room, how many polls had begun when its last change was confirmed. */
  readonly #unsynced = new Map<string, number>();
  #polls = 0;

  /** Follows a request that changes a room. A failed one counts too, since the server may have acted. */
  track<T>(roomId: string, request: Promise<T>): Promise<T> {
    return this.#follow(
      request.finally(() => this.#note(roomId)),
      (id) => id === roomId,
    );
  }

  /** Follows a request that makes a room, which until it is answered could be any that is not among `known`. */
  trackNew<T extends { room_id: string }>(known: ReadonlySet<string>, request: Promise<T>): Promise<T> {
    const noted = request.then((result) => (this.#note(result.room_id), result));
    return this.#follow(noted, (id) => !known.has(id));
  }

  /** Waits for the requests that concern a room, and resolves to whether the synced room may lack their effects. */
  async isAhead(roomId: string): Promise<boolean> {
    for (const [request, concerns] of [...this.#underWay]) if (concerns(roomId)) await request.catch(ignore);
    return this.#unsynced.has(roomId);
  }

  /** Call it as a poll begins, and call the result once its response has been applied. */
  beginPoll(): () => void {
    const poll = ++this.#polls;
    return () => {
      for (const [roomId, begun] of this.#unsynced) if (begun < poll) this.#unsynced.delete(roomId);
    };
  }

  /** Before the first poll there is nothing to note: that poll will show it all. */
  #note(roomId: string): void {
    if (this.#polls > 0) this.#unsynced.set(roomId, this.#polls);
  }

  #follow<T>(request: Promise<T>, concerns: (roomId: string) => boolean): Promise<T> {
    this.#underWay.set(request, concerns);
    return request.finally(() => this.#underWay.delete(request));
  }
}
