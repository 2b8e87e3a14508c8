import { type ReactElement, useState } from "react";
import { Card } from "../ui/card.js";
import { Field, Form } from "../ui/form.js";
import { unlock } from "./authenticate.js";
import type { Credentials } from "./logins.js";

/** A login whose identity is not open yet. */
export interface Locked {
  credentials: Credentials;
  password: string;
  hasIdentity: boolean;
}

export function NewPassphraseFields(): ReactElement {
  return (
    <>
      <Field
        label="New passphrase"
        name="passphrase"
        type="password"
        autoComplete="new-password"
        autoFocus
        hint="Four or five random words. It must differ from your password."
      />
      <Field label="Once more" name="repeated" type="password" autoComplete="new-password" />
    </>
  );
}

export function readNewPassphrase({ passphrase, repeated }: Record<string, string>): string {
  if (passphrase !== repeated) throw new Error("The two passphrases differ");
  return passphrase;
}

export function Unlock({
  locked: { credentials, password, hasIdentity },
  onDone,
}: {
  locked: Locked;
  onDone(): void;
}): ReactElement {
  const [usesCode, setUsesCode] = useState(false);

  async function submit(values: Record<string, string>): Promise<void> {
    const passphrase = hasIdentity || usesCode ? values.passphrase : readNewPassphrase(values);
    await unlock(credentials, { passphrase, recoveryCode: values.code, loginPassword: password });
    onDone();
  }
  const isNew = !hasIdentity && !usesCode;
  return (
    <Card title={isNew ? "Choose a passphrase" : "Unlock your groups"}>
      <p>
        {isNew
          ? "Your password gets you into the homeserver. The passphrase keeps the homeserver out of your groups."
          : "This device asks only once."}
      </p>
      <Form submit={isNew ? "Continue" : "Unlock"} onSubmit={submit}>
        {isNew && <NewPassphraseFields />}
        {usesCode && <Field label="Recovery code" name="code" autoComplete="off" spellCheck={false} autoFocus />}
        {hasIdentity && !usesCode && (
          <Field label="Passphrase" name="passphrase" type="password" autoComplete="off" autoFocus />
        )}
      </Form>
      <p className="aside">
        <button className="link" onClick={() => setUsesCode(!usesCode)}>
          {usesCode ? "Use a passphrase" : "Use a recovery code"}
        </button>
      </p>
    </Card>
  );
}
