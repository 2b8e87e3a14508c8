import type { MatrixClient } from "@covey/sync";
import { hasErrcode } from "@covey/sync/support";
import type { ReactElement } from "react";
import { amendLogin, forgetLogin, leaveAccount } from "../account/logins.js";
import { NewPassphraseFields, readNewPassphrase } from "../account/unlock.js";
import { canNotify } from "../notifications.js";
import { useSession } from "../session.js";
import { describeError } from "../ui/errors.js";
import { Field, Form, useAction } from "../ui/form.js";
import { confirm, copy, openDialog, toast } from "../ui/overlays.js";
import { openTrust } from "./profile.js";

function Code({ which, close }: { which: "recoveryCode" | "contactCode"; close(): void }): ReactElement {
  const code = useSession().groups[which];
  return (
    <>
      <p>
        {which === "recoveryCode"
          ? "If you forget your passphrase, only this code opens your groups. Write it down, and keep it secret."
          : "Give this to others in person or through another app. With it they know that you are you, whatever the homeserver says."}
      </p>
      <p className="code">{code}</p>
      <div className="buttons">
        <button onClick={() => void copy(code, "Code")}>Copy</button>
        <button className="primary" onClick={close}>
          Done
        </button>
      </div>
    </>
  );
}

export function showRecoveryCode(): void {
  openDialog(
    "Your recovery code",
    (close) => <Code which="recoveryCode" close={close} />,
    () => amendLogin({ isCodeUnseen: false }),
  );
}

function ChangePassphrase({ close }: { close(): void }): ReactElement {
  const { groups } = useSession();
  async function submit(values: Record<string, string>): Promise<void> {
    await groups.changePassphrase(readNewPassphrase(values), { loginPassword: values.password });
    close();
    toast("The passphrase is changed");
  }
  return (
    <Form submit="Change passphrase" onSubmit={submit}>
      <NewPassphraseFields />
      <Field
        label="Your password"
        name="password"
        type="password"
        autoComplete="current-password"
        hint="Only to check that the two differ. It stays on this device."
      />
    </Form>
  );
}

function Notifications(): ReactElement {
  const { touch } = useSession();
  if (!canNotify()) return <p>This browser has no desktop notifications.</p>;
  if (Notification.permission === "granted") return <p>On. Turn them off in the browser’s settings for this site.</p>;
  if (Notification.permission === "denied") return <p>Blocked in the browser’s settings for this site.</p>;
  return (
    <div className="buttons">
      <button onClick={() => void Notification.requestPermission().then(touch)}>Turn on notifications</button>
    </div>
  );
}

async function signOut(client: MatrixClient): Promise<void> {
  const effect = "This deletes your keys and messages from this browser.";
  if (!(await confirm("Sign out?", `${effect} To come back you need your passphrase or recovery code.`, "Sign out")))
    return;
  try {
    await client.logout();
  } catch (error) {
    const risk = "The login stays valid on the homeserver until you end it from another app.";
    const isOver = hasErrcode(error, "M_UNKNOWN_TOKEN");
    if (
      !isOver &&
      !(await confirm("The login could not be ended", `${describeError(error)} ${risk}`, "Sign out anyway"))
    )
      return;
  }
  client.stopClient();
  await client.clearStores();
  forgetLogin(client.getSafeUserId());
}

function Settings(): ReactElement {
  const { client, groups, userId, touch } = useSession();
  const { run, alert } = useAction();
  async function saveName({ name }: Record<string, string>): Promise<void> {
    await groups.setProfileName(name);
    touch();
    toast("Members see it from your next message");
  }
  return (
    <>
      <Form submit="Save name" onSubmit={saveName}>
        <Field
          label="Your name"
          name="name"
          required={false}
          defaultValue={groups.profileName}
          hint="It travels inside sealed messages, so only members see it."
        />
      </Form>
      <h3>Notifications</h3>
      <Notifications />
      <h3>Identity</h3>
      <div className="buttons">
        <button onClick={() => openDialog("Your contact code", (close) => <Code which="contactCode" close={close} />)}>
          Contact code
        </button>
        <button onClick={openTrust}>Verify someone</button>
        <button onClick={showRecoveryCode}>Recovery code</button>
        <button onClick={() => openDialog("Change passphrase", (close) => <ChangePassphrase close={close} />)}>
          Change passphrase
        </button>
      </div>
      <h3>Account</h3>
      <p>
        {userId} on {client.baseUrl}
      </p>
      {alert}
      <div className="buttons">
        <button onClick={leaveAccount}>Switch account</button>
        <button className="danger" onClick={() => run(() => signOut(client))}>
          Sign out
        </button>
      </div>
    </>
  );
}

export const openSettings = (): void => openDialog("Settings", () => <Settings />);
