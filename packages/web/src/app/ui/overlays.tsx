// Dialogs and toasts. They are opened by calling a function, so that no component holds state for them.
import { X } from "lucide-react";
import { type ReactElement, type ReactNode, useId, useLayoutEffect, useRef, useSyncExternalStore } from "react";
import { describeError } from "./errors.js";
import { IconButton } from "./icon-button.js";

type Overlay = { id: number; close(): void } & (
  { kind: "dialog"; title: string; content: ReactNode } | { kind: "note" | "error"; text: string }
);

const TOAST_MS = { note: 3000, error: 10_000 };

let overlays: Overlay[] = [];
let lastId = 0;
let redraw = (): void => {};

function show(make: (close: () => void) => Overlay, onClose?: () => void): void {
  const overlay = make(() => {
    overlays = overlays.filter((other) => other !== overlay);
    redraw();
    onClose?.();
  });
  overlays = [...overlays, overlay];
  redraw();
}

export function openDialog(title: string, render: (close: () => void) => ReactNode, onClose?: () => void): void {
  show((close) => ({ id: ++lastId, close, kind: "dialog", title, content: render(close) }), onClose);
}

export function toast(text: string, kind: "note" | "error" = "note"): void {
  show((close) => {
    setTimeout(close, TOAST_MS[kind]);
    return { id: ++lastId, close, kind, text };
  });
}

export const toastError = (error: unknown): void => toast(describeError(error), "error");

/** Resolves to whether the user pressed the button that says `action`. */
export function confirm(title: string, text: string, action: string): Promise<boolean> {
  return new Promise((resolve) => {
    const agree = (close: () => void): void => {
      resolve(true);
      close();
    };
    openDialog(
      title,
      (close) => (
        <>
          <p>{text}</p>
          <div className="buttons">
            <button onClick={close}>Cancel</button>
            <button className="primary" onClick={() => agree(close)}>
              {action}
            </button>
          </div>
        </>
      ),
      () => resolve(false),
    );
  });
}

export async function copy(text: string, what: string): Promise<void> {
  await navigator.clipboard.writeText(text).then(() => toast(`${what} copied`), toastError);
}

function Dialog({ title, close, children }: { title: string; close(): void; children: ReactNode }): ReactElement {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = ref.current!;
    dialog.showModal();
    dialog.querySelector<HTMLElement>(":scope > .form input")?.focus();
    // Closing before it leaves the page gives the focus back to whatever opened it.
    return () => dialog.close();
  }, []);
  return (
    <dialog ref={ref} aria-labelledby={titleId} onClose={close}>
      <header>
        <h2 id={titleId}>{title}</h2>
        <IconButton icon={X} label="Close" onClick={close} />
      </header>
      {children}
    </dialog>
  );
}

function subscribe(listener: () => void): () => void {
  redraw = listener;
  return () => (redraw = () => {});
}

export function Overlays(): ReactElement {
  const shown = useSyncExternalStore(subscribe, () => overlays);
  const dialogs = shown.filter((overlay) => overlay.kind === "dialog");
  const toasts = (
    <div className="toasts" role="status">
      {shown.map(
        (overlay) =>
          overlay.kind !== "dialog" && (
            <p key={overlay.id} data-kind={overlay.kind}>
              {overlay.text}
            </p>
          ),
      )}
    </div>
  );
  return (
    <>
      {dialogs.map((dialog) => (
        <Dialog key={dialog.id} title={dialog.title} close={dialog.close}>
          {dialog.content}
          {/* A dialog covers all that is outside it. */}
          {dialog === dialogs.at(-1) && toasts}
        </Dialog>
      ))}
      {dialogs.length === 0 && toasts}
    </>
  );
}
