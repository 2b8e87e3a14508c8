import type { ReactElement } from "react";

interface AvatarProps {
  /** Picks the colour. */
  id: string;
  name: string;
  image?: string;
  size?: "small" | "large";
  isOnline?: boolean;
}

const HUES = 8;

export const hueOf = (id: string): number =>
  [...id].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 997, 0) % HUES;

export function Avatar({ id, name, image, size, isOnline }: AvatarProps): ReactElement {
  return (
    <span className="avatar" data-hue={hueOf(id)} data-size={size} data-online={isOnline || undefined} aria-hidden>
      {image ? <img src={image} alt="" /> : (/[\p{L}\p{N}]/u.exec(name)?.[0].toUpperCase() ?? "#")}
    </span>
  );
}
