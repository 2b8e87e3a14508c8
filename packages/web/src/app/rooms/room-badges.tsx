import { Lock, LockOpen, ShieldQuestionMark } from "lucide-react";
import type { ReactElement } from "react";
import { Avatar } from "../ui/avatar.js";
import { useImage } from "../ui/media.js";
import { type Entry, KIND_LABELS } from "./entries.js";

const ICONS = { sealed: Lock, megolm: ShieldQuestionMark, plain: LockOpen };

export function RoomAvatar({
  entry: { room, name, group, isInvitation },
  size,
}: {
  entry: Entry;
  size?: "large";
}): ReactElement {
  const url = isInvitation ? undefined : (room.getMxcAvatarUrl() ?? undefined);
  return (
    <Avatar id={room.roomId} name={name} size={size} image={useImage({ sealed: group?.picture, url }) ?? undefined} />
  );
}

export function KindBadge({ kind }: Pick<Entry, "kind">): ReactElement {
  const Icon = ICONS[kind];
  return (
    <span className="badge" data-kind={kind}>
      <Icon size={12} aria-hidden />
      {KIND_LABELS[kind]}
    </span>
  );
}
