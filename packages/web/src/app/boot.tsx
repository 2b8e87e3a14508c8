import { type ReactElement, useEffect, useState } from "react";
import { currentLogin, leaveAccount } from "./account/logins.js";
import { SignIn } from "./account/sign-in.js";
import { openSession, type Session, SessionContext } from "./session.js";
import { Shell } from "./shell.js";
import { Card } from "./ui/card.js";
import { describeError } from "./ui/errors.js";

type Stage =
  | { kind: "opening" | "elsewhere" | "signed-out" }
  | { kind: "failed"; error: unknown }
  | { kind: "open"; session: Session };

/** Opens the account that this tab last used, or else asks for one. */
export function Boot(): ReactElement | null {
  const [stage, setStage] = useState<Stage>({ kind: "opening" });

  function open(): void {
    const login = currentLogin();
    if (!login) return setStage({ kind: "signed-out" });
    openSession(login, () => setStage({ kind: "elsewhere" })).then(
      (session) => setStage({ kind: "open", session }),
      (error) => setStage({ kind: "failed", error }),
    );
  }
  useEffect(open, []);

  const another = <button onClick={leaveAccount}>Use another account</button>;
  switch (stage.kind) {
    case "opening":
      return null;
    case "signed-out":
      return <SignIn onDone={open} />;
    case "elsewhere":
      return (
        <Card title="Open in another tab">
          <p>This account is open in another tab. Close that one, and Covey carries on here.</p>
          {another}
        </Card>
      );
    case "failed":
      return (
        <Card title="Covey could not start">
          <p role="alert">{describeError(stage.error)}</p>
          <button className="primary" onClick={() => location.reload()}>
            Try again
          </button>
          {another}
        </Card>
      );
    case "open":
      return (
        <SessionContext value={stage.session}>
          <Shell />
        </SessionContext>
      );
  }
}
