import * as wasm from "@matrix-org/matrix-sdk-crypto-wasm";
import {
  type Device,
  DeviceVerification,
  type DeviceVerificationStatus,
  type UserVerificationStatus,
} from "../encryption/crypto-types.js";
import { type Machine, toUserIds } from "./machine.js";

function describe(device: wasm.Device): Device {
  const deviceId = device.deviceId.toString();
  const keys = new Map(Array.from(device.keys, ([id, key]) => [id.toString(), key.toBase64()]));
  const trusted = device.isVerified() ? DeviceVerification.Verified : DeviceVerification.Unverified;
  return {
    userId: device.userId.toString(),
    deviceId,
    displayName: device.displayName,
    keys,
    verified: device.isBlacklisted() ? DeviceVerification.Blocked : trusted,
    dehydrated: device.isDehydrated,
    getFingerprint: () => keys.get(`ed25519:${deviceId}`),
    getIdentityKey: () => keys.get(`curve25519:${deviceId}`),
  };
}

/** Users' devices and identities, and how far each is trusted. */
export class Devices {
  constructor(private readonly machine: Machine) {}

  async list(userIds: string[], downloadUncached: boolean): Promise<Map<string, Map<string, Device>>> {
    const { machine } = this;
    const tracked = new Set(Array.from(await machine.olm.trackedUsers(), String));
    const unknown = userIds.filter((userId) => !tracked.has(userId));
    await machine.pump();
    if (downloadUncached && unknown.length > 0) await machine.refresh(unknown);
    const found = new Map<string, Map<string, Device>>();
    for (const userId of toUserIds(userIds.filter((id) => downloadUncached || tracked.has(id)))) {
      const devices = (await machine.olm.getUserDevices(userId)).devices().map(describe);
      found.set(userId.toString(), new Map(devices.map((device) => [device.deviceId, device])));
    }
    return found;
  }

  async hasUnverified(userIds: string[]): Promise<boolean> {
    const devices = [...(await this.list(userIds, true)).values()].flatMap((byId) => [...byId.values()]);
    return devices.some(({ verified }) => verified === DeviceVerification.Unverified);
  }

  async status(userId: string, deviceId: string): Promise<DeviceVerificationStatus | null> {
    const device = await this.#find(userId, deviceId);
    if (!device) return null;
    const crossSigningVerified = device.isCrossSigningTrusted();
    const localVerified = device.isLocallyTrusted();
    const isVerified = (): boolean => crossSigningVerified || localVerified;
    return { signedByOwner: device.isCrossSignedByOwner(), crossSigningVerified, localVerified, isVerified };
  }

  async setVerified(userId: string, deviceId: string, verified: boolean): Promise<void> {
    await (
      await this.#require(userId, deviceId)
    ).setLocalTrust(verified ? wasm.LocalTrust.Verified : wasm.LocalTrust.Unset);
    await this.machine.save();
  }

  /** Signs one of the user's own devices with the self-signing key. */
  async crossSign(deviceId: string): Promise<void> {
    const userId = this.machine.olm.userId.toString();
    await this.machine.send(await (await this.#require(userId, deviceId)).verify());
    await this.machine.refresh([userId]);
  }

  identity(userId: string): Promise<wasm.OwnUserIdentity | wasm.OtherUserIdentity | undefined> {
    return this.machine.olm.getIdentity(new wasm.UserId(userId));
  }

  async userStatus(userId: string): Promise<UserVerificationStatus> {
    const identity = await this.identity(userId);
    const verified = identity?.isVerified() ?? false;
    const wasVerified = identity?.wasPreviouslyVerified() ?? false;
    return {
      known: identity !== undefined,
      needsUserApproval: identity instanceof wasm.OtherUserIdentity && identity.identityNeedsUserApproval(),
      isVerified: () => verified,
      isCrossSigningVerified: () => verified,
      wasCrossSigningVerified: () => wasVerified,
    };
  }

  async pin(userId: string): Promise<void> {
    const identity = await this.identity(userId);
    if (!(identity instanceof wasm.OtherUserIdentity))
      throw new Error(`${userId} is not another user with a known identity`);
    await identity.pinCurrentMasterKey();
    await this.machine.save();
  }

  async withdrawVerification(userId: string): Promise<void> {
    const identity = await this.identity(userId);
    if (!identity) throw new Error(`${userId} has no known identity`);
    await identity.withdrawVerification();
    await this.machine.save();
  }

  #find(userId: string, deviceId: string): Promise<wasm.Device | undefined> {
    return this.machine.olm.getDevice(new wasm.UserId(userId), new wasm.DeviceId(deviceId));
  }

  async #require(userId: string, deviceId: string): Promise<wasm.Device> {
    const device = await this.#find(userId, deviceId);
    if (!device) throw new Error(`${userId} has no known device ${deviceId}. Call getUserDeviceInfo() first`);
    return device;
  }
}
