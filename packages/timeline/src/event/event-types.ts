import type { DecryptionFailureCode, EventStatus } from "../enums.js";
import type { MatrixEventEvent, ThreadEvent } from "../event-names.js";
import type { RoomClient } from "../room-client.js";
import type { SentinelSource } from "../state/sentinel.js";
import type { Thread } from "../threads/thread.js";
import type { DecryptionResult, PushDetails, Unchecked } from "../wire.js";
import type { MatrixEvent } from "./matrix-event.js";

/** The listeners that a `MatrixEvent` takes. */
export type MatrixEventHandlerMap = {
  [MatrixEventEvent.Decrypted]: (event: MatrixEvent, error?: Error) => void;
  [MatrixEventEvent.BeforeRedaction]: (event: MatrixEvent, redaction: MatrixEvent) => void;
  [MatrixEventEvent.VisibilityChange]: (event: MatrixEvent, visible: boolean) => void;
  [MatrixEventEvent.LocalEventIdReplaced]: (event: MatrixEvent) => void;
  [MatrixEventEvent.Status]: (event: MatrixEvent, status: EventStatus | null) => void;
  [MatrixEventEvent.Replaced]: (event: MatrixEvent) => void;
  [MatrixEventEvent.RelationsCreated]: (relationType: string, eventType: string) => void;
  [MatrixEventEvent.SentinelUpdated]: () => void;
  [ThreadEvent.Update]: (thread: Thread) => void;
};

/** The names that a `MatrixEvent` emits. */
export type MatrixEventEmittedEvents = keyof MatrixEventHandlerMap;

/** A moderator's decision to hide or show an event (MSC3531). */
export interface IVisibilityChange {
  visible: boolean;
  eventId: string;
  reason: string | null;
}

/** Whether moderators let an event be shown. */
export type MessageVisibility =
  { readonly visible: true } | { readonly visible: false; readonly reason: string | null };

/** What `attemptDecryption` needs. A failure is thrown, with a `DecryptionFailureCode` as its `code`. */
export interface EventDecryptor {
  decryptEvent(event: MatrixEvent): Promise<DecryptionResult>;
}

/** Options of `attemptDecryption`. */
export interface IDecryptOptions {
  /** False keeps `Event.decrypted` from being emitted. */
  emit?: boolean;
  isRetry?: boolean;
}

/** @internal What few events have, kept apart so that the others stay small. */
export class EventExtras {
  decrypted?: DecryptionResult = undefined;
  replacement?: MatrixEvent = undefined;
  localRedaction?: MatrixEvent = undefined;
  target?: SentinelSource | null = undefined;
  status: EventStatus | null = null;
  backwardLooking = false;
  // Rarer still, so these take no room until they are set.
  declare client?: RoomClient;
  declare decrypting?: Promise<void>;
  declare decryptAgain?: boolean;
  declare failureCode?: DecryptionFailureCode;
  declare error?: Unchecked;
  declare txnId?: string;
  declare cancelled?: boolean;
  declare hidden?: MessageVisibility;
  declare push?: PushDetails;
  declare threadId?: string;
  declare leftUnseen?: boolean;
  /** It was put into a timeline by its time, not where the server has it. */
  declare isDisplaced?: boolean;
}
