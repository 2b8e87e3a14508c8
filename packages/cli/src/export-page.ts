import type { Group } from "@covey/groups";
import type { ChatMessage } from "@covey/groups/chat";
import { shortId } from "./lookup.js";
import { count } from "./terminal/text.js";

const POLICY = "default-src 'none'; img-src 'self' file:; style-src 'unsafe-inline'";
const STYLE = `
  :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
  body { max-width: 46rem; margin: 2rem auto; padding: 0 1rem }
  article { margin: 1rem 0 }
  article:target { outline: 2px solid; outline-offset: 4px }
  p { margin: 0; white-space: pre-wrap; overflow-wrap: anywhere; unicode-bidi: plaintext }
  small { opacity: 0.7 }
  img { display: block; max-width: 100%; max-height: 24rem }`;

const escape = (text: string): string => text.replace(/[&<>"']/g, (found) => `&#${found.charCodeAt(0)};`);

const link = (label: string, id?: string): string | undefined => id && `<a href="#${shortId(id)}">${label}</a>`;

function renderFile({ file }: ChatMessage, path: string | undefined): string {
  if (!file) return "";
  if (!path) return `<p><small>${escape(file.name)} (not in this export)</small></p>`;
  const href = escape(path.split("/").map(encodeURIComponent).join("/"));
  const image = /\.(png|jpe?g|gif|webp)$/i.test(path) ? `<img src="${href}" alt="" loading="lazy">` : "";
  return `<p><a href="${href}" download>${image}${escape(file.name)}</a></p>`;
}

function renderMessage(message: ChatMessage, path: string | undefined): string {
  const { id, ts, sender, senderName, kind, body, edited, reactions, poll } = message;
  const time = new Date(ts).toISOString();
  const marks = [
    escape(sender),
    `<time datetime="${time}">${time.slice(0, 16).replace("T", " ")} UTC</time>`,
    link("in a thread", message.threadRoot),
    link("reply", message.replyTo),
    edited && "edited",
  ];
  const answers = poll?.answers.map(({ text, voters }) => `<li>${escape(text)} (${count(voters.length, "vote")})</li>`);
  const tally = reactions.map(({ key, senders }) => `${escape(key)} ${senders.length}`).join("  ");
  return [
    `<article id="${shortId(id)}"><b><bdi>${escape(senderName)}</bdi></b> <small>${marks.filter(Boolean).join(" · ")}</small>`,
    kind === "deleted" ? "<p><small>Deleted</small></p>" : `<p>${escape(body)}</p>`,
    renderFile(message, path),
    answers ? `<ol>${answers.join("")}</ol>` : "",
    tally && `<p><small>${tally}</small></p>`,
    "</article>",
  ].join("");
}

/** One page with no script. `paths` are the attachments' places in the archive, by message ID. */
export function renderPage(
  { name, description, members }: Group,
  messages: ChatMessage[],
  paths: Map<string, string>,
): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escape(name)}</title>
<style>${STYLE}</style>
<h1>${escape(name)}</h1>
<p>${escape(description)}</p>
<p><small>${escape(members.map(({ userId }) => userId).join(", "))}</small></p>
${messages.map((message) => renderMessage(message, paths.get(message.id))).join("\n")}
</html>
`;
}
