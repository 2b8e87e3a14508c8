import type { MatrixClient } from "@covey/sync";
import { Account } from "./workload/account.js";
import { type Sync, times } from "./workload/model.js";
import { serve, type Server } from "./workload/server.js";

export interface Workload {
  server: Server;
  /** Delivered before the clock starts. */
  before?: Sync;
  /** The responses that are measured. */
  payloads: Uint8Array[];
  run(client: MatrixClient): Promise<void>;
}

function syncs(account: Account, batches: Sync[]): Workload {
  const server = serve(account);
  const run = async (): Promise<void> => {
    for (const batch of batches) await server.deliver(batch);
  };
  return { server, payloads: batches.map((batch) => batch.body), run };
}

export function manyRooms(count: number): Account {
  const account = new Account("initial-sync");
  times(count, () => account.addRoom({ members: 30, events: 30 }));
  return account;
}

/** Each takes a multiple of its usual size. */
export const WORKLOADS = {
  "initial-sync"(scale: number): Workload {
    const account = manyRooms(1000 * scale);
    return syncs(account, [account.sync({ limit: 20 })]);
  },

  "large-room"(scale: number): Workload {
    const account = new Account("large-room", { people: 40_000 * scale });
    account.addRoom({ members: 20_000 * scale, events: 30, named: true });
    return syncs(account, [account.sync({ limit: 20 })]);
  },

  "live-events"(scale: number): Workload {
    const account = new Account("live-events");
    const rooms = times(50, () => account.addRoom({ members: 30, events: 30 }));
    const before = account.sync();
    const batches = times(500 * scale, () => {
      for (let burst = 0; burst < 10; burst++) account.chat(account.random.pick(rooms), 10);
      return account.sync({ limit: 100 });
    });
    return { before, ...syncs(account, batches) };
  },

  "back-pagination"(scale: number): Workload {
    const account = new Account("back-pagination");
    const room = account.addRoom({ members: 200, events: 20_000 * scale + 100, named: true });
    const server = serve(account);
    const before = account.sync();
    const token = JSON.parse(new TextDecoder().decode(before.body)).rooms.join[room.id].timeline.prev_batch;
    const payloads = server.preparePages(room, token, 100, 200 * scale);
    const run = async (client: MatrixClient): Promise<void> => {
      for (let page = 0; page < payloads.length; page++) {
        await client.paginateEventTimeline(client.getRoom(room.id)!.getLiveTimeline(), { backwards: true, limit: 100 });
        await server.quiet();
      }
    };
    return { server, before, payloads, run };
  },
};

export type WorkloadName = keyof typeof WORKLOADS;
