import {
  DeviceId,
  EncryptionSettings,
  initAsync,
  OlmMachine,
  RoomId,
  UserId,
} from "@matrix-org/matrix-sdk-crypto-wasm";
import type { IEvent } from "@covey/sync";
import { type Line, makeScene, READER, ROOM, type Scene, wireEvent } from "./scene.js";

/** Each sender has a device of their own, which starts a new session every hundred messages, as is the default. */
export async function makeMegolmScene(lines: Line[]): Promise<Scene> {
  await initAsync();
  const machines = new Map<string, OlmMachine>();
  const sent = new Map<string, number>();
  const messages: IEvent[] = [];
  for (const { sender, body } of lines) {
    if (!machines.has(sender))
      machines.set(sender, await OlmMachine.initialize(new UserId(sender), new DeviceId("DEVICE")));
    const machine = machines.get(sender)!;
    const count = sent.get(sender) ?? 0;
    sent.set(sender, count + 1);
    if (count % 100 === 0) await machine.shareRoomKey(new RoomId(ROOM), [], new EncryptionSettings());
    const content = await machine.encryptRoomEvent(
      new RoomId(ROOM),
      "m.room.message",
      JSON.stringify({ msgtype: "m.text", body }),
    );
    messages.push(wireEvent(sender, "m.room.encrypted", JSON.parse(content)));
  }
  const keys = [];
  for (const machine of machines.values()) {
    keys.push(...JSON.parse(await machine.exportRoomKeys(() => true)));
    machine.close();
  }
  const encryption = wireEvent(READER, "m.room.encryption", { algorithm: "m.megolm.v1.aes-sha2" }, "");
  return makeScene(JSON.stringify(keys), [encryption], [], messages);
}
