/**
 * Chat messages as plain records, and the contents that make them. It works on sealed and ordinary rooms alike, and
 * checks every field, since a message is whatever its sender wrote.
 *
 * @module
 */
export { editMessage, sendText, type TextOptions, toggleReaction } from "./chat/actions.js";
export { type ChatFile, type ChatMessage, isChatMessage, type Reaction, readMessage } from "./chat/message.js";
export { type ChatPoll, type PollAnswer, startPoll, vote } from "./chat/polls.js";
