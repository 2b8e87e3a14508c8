import { type IContent, type MatrixEvent, ReceiptType, type Room, threadIdForReceipt } from "@covey/timeline";
import { path } from "../http/request.js";
import { addThreadRelation, type InThread, splitThread } from "../send/compose.js";
import { isLocalId } from "../send/outgoing.js";
import type { Draft } from "../send/send-queue.js";
import type { IRedactOpts, ISendEventResponse } from "../types/rooms.js";
import type { EmptyObject } from "../types/server.js";
import { copyContent } from "../util/json.js";
import { RoomsApi } from "./rooms.js";

/** To-device content by user ID, and then by device ID or `*`. */
export type SendToDeviceContentMap = Map<string, Map<string, IContent>>;

function sentId(event: MatrixEvent | string): string {
  const id = typeof event === "string" ? event : event.getId();
  if (id === undefined || isLocalId(id)) throw new Error(`An event cannot be marked as read before it is sent (${id})`);
  return id;
}

/**
 * Sending. Events go out one at a time for each room, in the order of the calls. Each `send…` method takes a thread's
 * ID, or `null`, as an optional second argument.
 */
export abstract class MessagingApi extends RoomsApi {
  /** Sends an event, and shows its local echo at once. The same `txnId` never makes a second event. */
  sendEvent(
    roomId: string,
    ...args: InThread<[type: string, content: IContent, txnId?: string]>
  ): Promise<ISendEventResponse> {
    const [threadId, type, given, txnId] = splitThread<[string, IContent, string?]>(args, 2);
    return this.#enqueue(() => {
      const content = copyContent(given);
      if (threadId) addThreadRelation(content, threadId, this.getRoom(roomId));
      return { roomId, type, content, txnId: txnId || this.makeTxnId() };
    });
  }

  /** Sends an `m.room.message`. */
  sendMessage(roomId: string, ...args: InThread<[content: IContent, txnId?: string]>): Promise<ISendEventResponse> {
    const [threadId, content, txnId] = splitThread<[IContent, string?]>(args, 1, "object");
    return this.sendEvent(roomId, threadId, "m.room.message", content, txnId);
  }

  /** Sends plain text. */
  sendTextMessage(roomId: string, ...args: InThread<[body: string, txnId?: string]>): Promise<ISendEventResponse> {
    return this.#sendText(roomId, "m.text", args);
  }

  /** Sends a notice, which other bots do not answer. */
  sendNotice(roomId: string, ...args: InThread<[body: string, txnId?: string]>): Promise<ISendEventResponse> {
    return this.#sendText(roomId, "m.notice", args);
  }

  /** Sends an action, as `/me` does. */
  sendEmoteMessage(roomId: string, ...args: InThread<[body: string, txnId?: string]>): Promise<ISendEventResponse> {
    return this.#sendText(roomId, "m.emote", args);
  }

  /** Sends text with an HTML form. The HTML is sent as it is. */
  sendHtmlMessage(roomId: string, ...args: InThread<[body: string, html: string]>): Promise<ISendEventResponse> {
    return this.#sendHtml(roomId, "m.text", args);
  }

  /** Sends a notice with an HTML form. */
  sendHtmlNotice(roomId: string, ...args: InThread<[body: string, html: string]>): Promise<ISendEventResponse> {
    return this.#sendHtml(roomId, "m.notice", args);
  }

  /** Sends an action with an HTML form. */
  sendHtmlEmote(roomId: string, ...args: InThread<[body: string, html: string]>): Promise<ISendEventResponse> {
    return this.#sendHtml(roomId, "m.emote", args);
  }

  /** Sends an uploaded image by its `mxc://` URL. */
  sendImageMessage(
    roomId: string,
    ...args: InThread<[url: string, info?: object, text?: string]>
  ): Promise<ISendEventResponse> {
    const [threadId, url, info, body = "Image"] = splitThread<[string, object?, string?]>(args);
    return this.sendMessage(roomId, threadId, { msgtype: "m.image", url, info, body });
  }

  /** Sends an uploaded image as a sticker. */
  sendStickerMessage(
    roomId: string,
    ...args: InThread<[url: string, info?: object, text?: string]>
  ): Promise<ISendEventResponse> {
    const [threadId, url, info = {}, body = "Sticker"] = splitThread<[string, object?, string?]>(args);
    return this.sendEvent(roomId, threadId, "m.sticker", { url, info, body });
  }

  /** Removes an event's content. The event may be one that is still waiting to be sent. */
  redactEvent(
    roomId: string,
    ...args: InThread<[eventId: string, txnId?: string, options?: IRedactOpts]>
  ): Promise<ISendEventResponse> {
    // Both forms start with an event ID. Only one has another after it.
    const hasThread = args[0] == null || (typeof args[1] === "string" && /^(\$|~!)/.test(args[1]));
    const [redacts, txnId, options] = (hasThread ? args.slice(1) : args) as [string, string?, IRedactOpts?];
    return this.#enqueue(() => {
      if (typeof redacts !== "string") throw new TypeError(`eventId must be a string, not ${typeof redacts}`);
      const content = copyContent({ reason: options?.reason });
      return { roomId, type: "m.room.redaction", content, redacts, txnId: txnId || this.makeTxnId() };
    });
  }

  /** Sends a `not_sent` event again, under the same transaction ID. */
  async resendEvent(event: MatrixEvent, _room?: Room): Promise<ISendEventResponse> {
    return this.parts.queue.resend(event);
  }

  /** Gives up an event and removes its echo. Throws if its request is on the wire, or it has been sent. */
  cancelPendingEvent(event: MatrixEvent): void {
    this.parts.queue.cancel(event);
  }

  /** Whether a room's state, or an added encryption, says that it is encrypted. */
  isRoomEncrypted(roomId: string): boolean {
    return this.parts.courier.isEncrypted(roomId);
  }

  /** Says that the user is typing for the next `timeoutMs`, or has stopped. */
  async sendTyping(roomId: string, isTyping: boolean, timeoutMs = 20_000): Promise<EmptyObject> {
    if (this.isGuest()) return {};
    const body = { typing: isTyping, timeout: isTyping ? timeoutMs : undefined };
    return this.put(path`/rooms/${roomId}/typing/${this.getSafeUserId()}`, body);
  }

  /** Sends a receipt, for the event's thread if threads are on and `unthreaded` is not set. */
  async sendReceipt(event: MatrixEvent, type: ReceiptType, body?: IContent, unthreaded = false): Promise<EmptyObject> {
    if (this.isGuest()) return {};
    const roomId = event.getRoomId()!;
    const isThreaded = !unthreaded && this.supportsThreads() && type !== ReceiptType.FullyRead;
    const content = { ...body, ...(isThreaded && { thread_id: threadIdForReceipt(event) }) };
    const request = this.post<EmptyObject>(path`/rooms/${roomId}/receipt/${type}/${sentId(event)}`, content);
    this.getRoom(roomId)?.addLocalEchoReceipt(this.getSafeUserId(), event, type, unthreaded);
    return request;
  }

  /** Marks everything up to an event as read. */
  async sendReadReceipt(
    event: MatrixEvent | null,
    type = ReceiptType.Read,
    unthreaded = false,
  ): Promise<EmptyObject | undefined> {
    return event ? this.sendReceipt(event, type, {}, unthreaded) : undefined;
  }

  /** Moves the fully-read marker, and with it the public or private read receipt. */
  async setRoomReadMarkers(
    roomId: string,
    fullyReadId: string,
    read?: MatrixEvent,
    readPrivately?: MatrixEvent,
  ): Promise<EmptyObject> {
    const request = this.post<EmptyObject>(path`/rooms/${roomId}/read_markers`, {
      [ReceiptType.FullyRead]: sentId(fullyReadId),
      [ReceiptType.Read]: read && sentId(read),
      [ReceiptType.ReadPrivate]: readPrivately && sentId(readPrivately),
    });
    const room = this.getRoom(roomId);
    if (read) room?.addLocalEchoReceipt(this.getSafeUserId(), read, ReceiptType.Read);
    if (readPrivately) room?.addLocalEchoReceipt(this.getSafeUserId(), readPrivately, ReceiptType.ReadPrivate);
    return request;
  }

  /** Sends events straight to devices, unencrypted. */
  async sendToDevice(type: string, contents: SendToDeviceContentMap, txnId = this.makeTxnId()): Promise<EmptyObject> {
    const messages = Object.fromEntries(
      Array.from(contents, ([userId, devices]) => [userId, Object.fromEntries(devices)]),
    );
    return this.put(path`/sendToDevice/${type}/${txnId}`, { messages });
  }

  /** Whether `startClient()` was given `threadSupport`. */
  supportsThreads(): boolean {
    return this.parts.account.options.threadSupport ?? false;
  }

  /** Not `async`: the queue marks its own promise as handled when the app cancels or stops, and a wrapper would not be. */
  #enqueue(draft: () => Draft): Promise<ISendEventResponse> {
    try {
      return this.parts.queue.send(draft());
    } catch (error) {
      return Promise.reject(error);
    }
  }

  #sendText(roomId: string, msgtype: string, args: InThread<[string, string?]>): Promise<ISendEventResponse> {
    const [threadId, body, txnId] = splitThread<[string, string?]>(args);
    return this.sendMessage(roomId, threadId, { msgtype, body }, txnId);
  }

  #sendHtml(roomId: string, msgtype: string, args: InThread<[string, string]>): Promise<ISendEventResponse> {
    const [threadId, body, html] = splitThread<[string, string]>(args, 2);
    return this.sendMessage(roomId, threadId, {
      msgtype,
      body,
      format: "org.matrix.custom.html",
      formatted_body: html,
    });
  }
}
