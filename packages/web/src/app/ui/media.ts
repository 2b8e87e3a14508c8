import type { ChatFile } from "@covey/groups/chat";
import { useEffect, useState } from "react";
import { type Session, useSession } from "../session.js";

export type Source = Pick<ChatFile, "sealed" | "url">;

/** Larger images are offered as downloads. */
const MAX_IMAGE_BYTES = 20_000_000;
const MAX_CACHED_IMAGES = 200;
/** A blob has the page's own origin, so it never takes a type that a browser would run. Images are sniffed. */
const INERT_TYPE = "application/octet-stream";

const images = new Map<string, Promise<string>>();

async function toBlobUrl({ client, groups }: Session, { sealed, url }: Source, maxBytes?: number): Promise<string> {
  const bytes = sealed ? await groups.download(sealed) : await client.downloadMedia(url!, { maxBytes });
  return URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: INERT_TYPE }));
}

function loadImage(session: Session, source: Source, key: string): Promise<string> {
  const loading = images.get(key) ?? toBlobUrl(session, source, MAX_IMAGE_BYTES);
  images.delete(key);
  images.set(key, loading);
  loading.catch(() => images.delete(key));
  if (images.size > MAX_CACHED_IMAGES) {
    const [[oldest, url]] = images;
    images.delete(oldest);
    url.then(URL.revokeObjectURL, () => {});
  }
  return loading;
}

/** A URL for `<img>`: `undefined` while it loads, and `null` if it cannot. */
export function useImage(source: Source | undefined): string | null | undefined {
  const session = useSession();
  const key = source?.sealed ? source.sealed.hash + source.sealed.key : source?.url;
  const [loaded, setLoaded] = useState<{ key: string; url: string | null }>();
  const isTooLarge = (source?.sealed?.size ?? 0) > MAX_IMAGE_BYTES;
  useEffect(() => {
    if (!key || isTooLarge) return;
    void loadImage(session, source!, key)
      .catch(() => null)
      .then((url) => setLoaded({ key, url }));
  }, [key, navigator.onLine]);
  return isTooLarge ? null : key && loaded?.key === key ? loaded.url : undefined;
}

export async function saveFile(session: Session, file: ChatFile): Promise<void> {
  const href = await toBlobUrl(session, file);
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function pickFile(accept = ""): Promise<File | undefined> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement("input"), { type: "file", accept });
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  });
}

export async function readFile(file: File, maxBytes: number): Promise<Uint8Array> {
  if (file.size > maxBytes)
    throw new Error(`${file.name} is ${formatSize(file.size)}; the limit is ${formatSize(maxBytes)}`);
  return new Uint8Array(await file.arrayBuffer());
}

export function formatSize(bytes: number): string {
  const [unit, size] = bytes >= 1e6 ? ["MB", bytes / 1e6] : bytes >= 1e3 ? ["kB", bytes / 1e3] : ["B", bytes];
  return `${size.toLocaleString(undefined, { maximumFractionDigits: 1 })} ${unit}`;
}
