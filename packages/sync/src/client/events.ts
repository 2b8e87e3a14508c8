import type { MatrixEvent, ModelEventHandlerMap, Room } from "@covey/timeline";
import type { IClientWellKnown } from "../auth/discovery.js";
import type { CryptoEventHandlerMap } from "../encryption/crypto-api.js";
import type { MatrixError } from "../http/errors.js";
import type { HttpApiEvent } from "../http/http-api.js";
import type { ITurnServer } from "../types/server.js";
import type { IToDeviceEvent } from "../types/sync.js";

/** The client's own events. It also passes on those of its rooms, members, events and users. */
export enum ClientEvent {
  Sync = "sync",
  /** Any event from a sync, but none from paging, context or search. */
  Event = "event",
  ToDeviceEvent = "toDeviceEvent",
  ReceivedToDeviceMessage = "receivedToDeviceMessage",
  UndecryptableToDeviceEvent = "toDeviceEvent.undecryptable",
  AccountData = "accountData",
  Room = "Room",
  DeleteRoom = "deleteRoom",
  /** A listener threw, or a response could not be stored or read. The client goes on. */
  SyncUnexpectedError = "sync.unexpectedError",
  ClientWellKnown = "WellKnown.client",
  ReceivedVoipEvent = "received_voip_event",
  TurnServers = "turnServers",
  TurnServersError = "turnServers.error",
}

/** Where the sync loop stands. */
export enum SyncState {
  /** The first sync failed, or three in a row have, or the server does not answer at all. It keeps trying. */
  Error = "ERROR",
  /** Rooms can be read, from the store or from the first sync. */
  Prepared = "PREPARED",
  Stopped = "STOPPED",
  /** A response has been applied, and the next is being waited for. */
  Syncing = "SYNCING",
  /** The server is back after an outage, and the client is fetching what it missed. */
  Catchup = "CATCHUP",
  /** A poll failed, and will be tried again. */
  Reconnecting = "RECONNECTING",
}

/** What goes with a change of {@link SyncState}. */
export interface ISyncStateData {
  error?: Error;
  oldSyncToken?: string;
  nextSyncToken?: string;
  catchingUp?: boolean;
  /** The rooms came from the store, and the server has not answered yet. */
  fromCache?: boolean;
}

/** Who sent an encrypted to-device message. */
export interface OlmEncryptionInfo {
  sender: string;
  senderDevice?: string;
  senderCurve25519KeyBase64: string;
  senderVerified: boolean;
}

/** A to-device message, decrypted if it was encrypted. */
export interface ReceivedToDeviceMessage {
  message: IToDeviceEvent;
  /** `null` if it came in plain text. */
  encryptionInfo: OlmEncryptionInfo | null;
}

/** The listener for each event that a client emits. */
export type ClientEventHandlerMap = {
  [ClientEvent.Sync]: (state: SyncState, previous: SyncState | null, data?: ISyncStateData) => void;
  [ClientEvent.Event]: (event: MatrixEvent) => void;
  [ClientEvent.ToDeviceEvent]: (event: MatrixEvent) => void;
  [ClientEvent.ReceivedToDeviceMessage]: (payload: ReceivedToDeviceMessage) => void;
  [ClientEvent.UndecryptableToDeviceEvent]: (event: IToDeviceEvent) => void;
  [ClientEvent.AccountData]: (event: MatrixEvent, previous?: MatrixEvent) => void;
  [ClientEvent.Room]: (room: Room) => void;
  [ClientEvent.DeleteRoom]: (roomId: string) => void;
  [ClientEvent.SyncUnexpectedError]: (error: Error) => void;
  [ClientEvent.ClientWellKnown]: (wellKnown: IClientWellKnown) => void;
  [ClientEvent.ReceivedVoipEvent]: (event: MatrixEvent) => void;
  [ClientEvent.TurnServers]: (servers: ITurnServer[]) => void;
  [ClientEvent.TurnServersError]: (error: Error, fatal: boolean) => void;
  [HttpApiEvent.SessionLoggedOut]: (error: MatrixError) => void;
  [HttpApiEvent.NoConsent]: (message: string, consentUri: string) => void;
} & ModelEventHandlerMap &
  CryptoEventHandlerMap;

/** The name of any event that a client emits. */
export type EmittedEvents = keyof ClientEventHandlerMap;
