// Random changes to each type of config, each spelled once for Covey and once for the official build.
import { Community } from "@covey/config";
import type { Random } from "@covey/testing";
import { group, hex, range, userNamed } from "./setup.js";

export interface Edit {
  ours(config: any): unknown;
  theirs(raw: any, lib: any): unknown;
}

const IDS = range(5, (i) => userNamed(`person ${i}`).sessionId);
const GROUP_IDS = [group.groupId, ...IDS.slice(0, 2).map((id) => `03${id.slice(2)}`)];
const URLS = ["https://example.org/Climbing", "https://example.org/r/lunch", "http://example.net:8080/news"].map(
  (url) => `${url}?public_key=${"ab".repeat(32)}`,
);
const DAY_MS = 86_400_000;

const word = (random: Random) => random.pick(["", "Al", "Søren", "美咲", `name ${random.int(1000)}`]);
const time = (random: Random) => random.pick([0, 1_700_000_000 + random.int(1000)]);
const edit = (ours: Edit["ours"], theirs: Edit["theirs"]): Edit => ({ ours, theirs });

function picture(random: Random) {
  const value = random.chance(0.3)
    ? undefined
    : { url: `https://example.org/${random.int(3)}`, key: new Uint8Array(32).fill(random.int(2)) };
  return [value, value ? { url: value.url, key: hex(value.key) } : { url: "", key: "" }] as const;
}

const assign = (property: string, method: string, value: any, theirValue = value) =>
  edit(
    (config) => (config[property] = value),
    (raw) => raw[method](theirValue),
  );

function userProfile(random: Random) {
  return random.pick([
    assign("name", "setName", word(random)),
    assign("picture", "setProfilePic", ...picture(random)),
    assign("noteToSelfPriority", "setNtsPriority", random.int(5) - 2),
    assign("noteToSelfExpirySeconds", "setNtsExpirySeconds", random.int(3) * 3600),
    assign("blindedMessageRequests", "setBlindedMsgRequests", random.chance(0.5)),
    edit(
      (config) => config.setNameTruncated("美".repeat(40)),
      (raw) => raw.setNameTruncated("美".repeat(40)),
    ),
  ]);
}

function groupInfo(random: Random) {
  return random.pick([
    assign("name", "setName", word(random)),
    assign("description", "setDescription", word(random)),
    assign("picture", "setProfilePic", ...picture(random)),
    assign("expirySeconds", "setExpiryTimerSeconds", random.int(3) * 3600),
    assign("created", "setCreatedAtSeconds", time(random)),
    assign("deleteBefore", "setDeleteBeforeSeconds", time(random)),
    assign("deleteAttachmentsBefore", "setDeleteAttachBeforeSeconds", time(random)),
    edit(
      (config) => config.setDescriptionTruncated("é".repeat(400)),
      (raw) => raw.setDescriptionTruncated("é".repeat(400)),
    ),
  ]);
}

function contacts(random: Random) {
  const [sessionId, seconds] = [random.pick(IDS), 1 + random.int(99)];
  // The official build turns dirty even when a contact is set to what it was, so every edit changes something.
  const created = 1 + random.int(1e9);
  const set = (changes: any, theirs: (contact: any, lib: any) => any) =>
    edit(
      (config) => config.set({ sessionId, created, ...changes }),
      (raw, lib) =>
        raw.set(Object.assign(raw.getOrConstruct(sessionId), { createdAtSeconds: created }, theirs(raw, lib))),
    );
  const same = (changes: any) => set(changes, () => changes);
  const [ourPicture, profilePicture] = picture(random);
  return random.pick([
    same({ name: word(random), nickname: word(random) }),
    same({ approved: random.chance(0.5), approvedMe: random.chance(0.5) }),
    same({ blocked: random.chance(0.5), priority: random.int(5) - 2 }),
    set({ picture: ourPicture }, () => ({ profilePicture })),
    set({ notifications: "mentions-only" }, (_, lib) => ({ notifications: lib.NotificationMode.mentions_only })),
    set({ expiryMode: "after-read", expirySeconds: seconds }, (_, lib) => ({
      expirationMode: lib.ExpirationMode.AfterRead,
      expireTimerSeconds: seconds,
    })),
    ...range(2, () =>
      edit(
        (config) => config.erase(sessionId),
        (raw) => raw.erase(sessionId),
      ),
    ),
  ]);
}

function groupMembers(random: Random) {
  const [sessionId, name, messages] = [random.pick(IDS), word(random), random.chance(0.5)];
  const change = (ours: Edit["ours"], theirs: (member: any) => void) =>
    edit(
      (config) => (config.get(sessionId) ?? config.set({ sessionId }), ours(config)),
      (raw) => {
        const member = raw.membersGetOrConstruct(sessionId);
        if (!raw.membersGet(sessionId)) raw.membersSet(member);
        theirs(member);
        raw.membersSet(member);
      },
    );
  const [progress, suffix] = random.pick([
    ["sent", "Sent"],
    ["failed", "Failed"],
    ["accepted", "Accepted"],
  ]);
  const [ourPicture, theirPicture] = picture(random);
  return random.pick([
    change(
      (config) => config.set({ sessionId, name }),
      (member) => member.setName(name),
    ),
    change(
      (config) => config.set({ sessionId, picture: ourPicture, supplement: true }),
      (member) => Object.assign(member, { profile_picture: theirPicture, supplement: true }),
    ),
    change(
      (config) => config.setInvite(sessionId, progress),
      (member) => member[`setInvite${suffix}`](),
    ),
    change(
      (config) => config.setPromotion(sessionId),
      (member) => member.setPromoted(),
    ),
    change(
      (config) => config.setPromotion(sessionId, progress),
      (member) => member[`setPromotion${suffix}`](),
    ),
    change(
      (config) => config.setRemoved(sessionId, { messages }),
      (member) => member.setRemoved(messages),
    ),
    ...range(2, () =>
      edit(
        (config) => config.erase(sessionId),
        (raw) => raw.membersErase(sessionId),
      ),
    ),
  ]);
}

function convoInfoVolatile(random: Random) {
  const state = { lastRead: Date.now() - random.pick([0, 1, 29, 31, 50]) * DAY_MS, unread: random.chance(0.3) };
  const theirState = [BigInt(state.lastRead), state.unread];
  const [sessionId, groupId, url] = [random.pick(IDS), random.pick(GROUP_IDS), random.pick(URLS)];
  return random.pick([
    edit(
      (config) => config.setOneToOne({ sessionId, ...state }),
      (raw) => raw.set1o1(sessionId, ...theirState),
    ),
    edit(
      (config) => config.setGroup({ groupId, ...state }),
      (raw) => raw.setGroup(groupId, ...theirState),
    ),
    edit(
      (config) => config.setLegacyGroup({ groupId: sessionId, ...state }),
      (raw) => raw.setLegacyGroup(sessionId, ...theirState),
    ),
    edit(
      (config) => config.setCommunity({ ...Community.parseFullUrl(url), ...state }),
      (raw) => raw.setCommunityByFullUrl(url, ...theirState),
    ),
    edit(
      (config) => config.eraseOneToOne(sessionId),
      (raw) => raw.erase1o1(sessionId),
    ),
    edit(
      (config) => config.eraseGroup(groupId),
      (raw) => raw.eraseGroup(groupId),
    ),
    edit(
      (config) => config.eraseCommunity(url),
      (raw) => raw.eraseCommunityByFullUrl(url),
    ),
  ]);
}

function userGroups(random: Random) {
  const [groupId, legacyId, member, url, admin] = [
    random.pick(GROUP_IDS),
    random.pick(IDS.slice(0, 2)),
    random.pick(IDS),
    random.pick(URLS),
    random.chance(0.5),
  ];
  const [name, priority, joinedAt, invited, authData] = [
    word(random),
    random.int(5) - 2,
    time(random),
    random.chance(0.5),
    random.bytes(100),
  ];
  const [ours, theirs] = [
    { priority, joinedAt, invited },
    { priority, joinedAtSeconds: BigInt(joinedAt), invitePending: invited },
  ];
  const setGroup = (changes: any, theirChanges: any, id = groupId) =>
    edit(
      (config) => config.setGroup({ groupId: id, ...changes }),
      (raw) => raw.setGroup(Object.assign(raw.getOrConstructGroup(id), theirChanges)),
    );
  const changeLegacy = (change: (members: Map<string, boolean>) => void, theirChange: (record: any) => void) =>
    edit(
      (config) =>
        ((record) => (change(record.members), config.setLegacyGroup({ ...record, name })))(
          config.getOrConstructLegacyGroup(legacyId),
        ),
      (raw) =>
        ((record) => (theirChange(record), raw.setLegacyGroup(Object.assign(record, { name }))))(
          raw.getOrConstructLegacyGroup(legacyId),
        ),
    );
  const { baseUrl, room } = Community.parseFullUrl(url);
  return random.pick([
    setGroup({ name, ...ours }, { name, ...theirs }),
    setGroup({ authData }, { authData: hex(authData) }),
    setGroup({ secretKey: group.secretKey }, { adminSecretKey: hex(group.secretKey) }, group.groupId),
    edit(
      (config) => config.setCommunity({ ...config.getOrConstructCommunity(url), ...ours }),
      (raw) => raw.setCommunity(Object.assign(raw.getOrConstructCommunity(url), theirs)),
    ),
    ...range(2, () =>
      changeLegacy(
        (members) => members.set(member, admin),
        (record) => record.insert(member, admin),
      ),
    ),
    changeLegacy(
      (members) => members.delete(member),
      (record) => record.erase(member),
    ),
    edit(
      (config) => config.eraseGroup(groupId),
      (raw) => raw.eraseGroup(groupId),
    ),
    edit(
      (config) => config.eraseLegacyGroup(legacyId),
      (raw) => raw.eraseLegacyGroup(legacyId),
    ),
    edit(
      (config) => config.eraseCommunity(url),
      (raw) => raw.eraseCommunity(baseUrl, room),
    ),
  ]);
}

export const EDITS: Record<string, (random: Random) => Edit> = {
  UserProfile: userProfile,
  Contacts: contacts,
  ConvoInfoVolatile: convoInfoVolatile,
  UserGroups: userGroups,
  GroupInfo: groupInfo,
  GroupMembers: groupMembers,
};
