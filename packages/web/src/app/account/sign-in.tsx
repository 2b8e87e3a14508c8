import { SealedGroups } from "@covey/groups";
import { createClient } from "@covey/sync";
import { parseObject } from "@covey/sync/support";
import { type ReactElement, useEffect, useState } from "react";
import type { AppConfig, DemoAccount } from "../../config.js";
import { Avatar } from "../ui/avatar.js";
import { Card } from "../ui/card.js";
import { Field, Form, useAction } from "../ui/form.js";
import { type Challenge, logIn, register, unlock } from "./authenticate.js";
import { type Credentials, enterAccount, findLogin, type Login, savedLogins } from "./logins.js";
import { type Locked, Unlock } from "./unlock.js";

function useConfig(): AppConfig | undefined {
  const [config, setConfig] = useState<AppConfig>();
  useEffect(() => {
    const text = fetch("config.json").then((response) => response.text());
    void text.then(parseObject, () => undefined).then((json) => setConfig(json ?? {}));
  }, []);
  return config;
}

/** A password must not go to the suggested homeserver when the Matrix ID that is typed belongs to another. */
function suggestionFor(user: string, { homeserver = "" }: AppConfig): string {
  const hostOf = (address: string): string => address.replace(/^\w+:\/\/|[:/].*/g, "").toLowerCase();
  const named = hostOf(user.trim().replace(/^[^:]*:?/, ""));
  return !named || named === "localhost" || `.${hostOf(homeserver)}`.endsWith(`.${named}`) ? homeserver : "";
}

function ChallengeCard({ challenge: { url, error, answer } }: { challenge: Challenge }): ReactElement {
  return (
    <Card title="One more step">
      <Form submit="Continue" onSubmit={({ token }) => answer(token)}>
        {url ? (
          <p>
            <a href={url} target="_blank" rel="noreferrer">
              Finish it on the homeserver’s page
            </a>
            , then continue here.
          </p>
        ) : (
          <Field label="Registration token" name="token" autoFocus />
        )}
        {error && (
          <p role="alert" className="error">
            {error}
          </p>
        )}
      </Form>
    </Card>
  );
}

function KnownAccounts({ config, onDone }: { config: AppConfig; onDone(): void }): ReactElement | null {
  const { run, isBusy, alert } = useAction();
  const saved = savedLogins().filter(({ hasEnded }) => !hasEnded);
  const demo = config.accounts?.filter(({ userId }) => !saved.some((login) => login.userId === userId)) ?? [];
  if (saved.length + demo.length === 0) return null;

  async function enter(account: Login | DemoAccount): Promise<void> {
    if ("accessToken" in account) enterAccount(account);
    else await unlock(await logIn({ ...account, homeserver: config.homeserver ?? "", user: account.userId }), account);
    onDone();
  }
  return (
    <>
      <ul className="accounts">
        {[...saved, ...demo].map((account) => (
          <li key={account.userId}>
            <button disabled={isBusy} onClick={() => run(() => enter(account))}>
              <Avatar id={account.userId} name={account.userId} />
              <span>Continue as {"name" in account ? account.name : account.userId}</span>
            </button>
          </li>
        ))}
      </ul>
      {alert}
      <p className="or">or</p>
    </>
  );
}

export function SignIn({ onDone }: { onDone(): void }): ReactElement | null {
  const config = useConfig();
  const [isNew, setIsNew] = useState(false);
  const [challenge, setChallenge] = useState<Challenge>();
  const [locked, setLocked] = useState<Locked>();
  const [user, setUser] = useState("");
  const [chosenServer, setChosenServer] = useState<string>();
  if (!config) return null;
  if (locked) return <Unlock locked={locked} onDone={onDone} />;

  async function submit({ homeserver, user, password }: Record<string, string>): Promise<void> {
    const entered = { homeserver, user, password };
    const credentials: Credentials = await (isNew
      ? register(entered, setChallenge).finally(() => setChallenge(undefined))
      : logIn(entered));
    const earlier = findLogin(credentials.userId);
    if (earlier?.deviceId !== credentials.deviceId) {
      return setLocked({
        credentials,
        password,
        hasIdentity: !isNew && (await SealedGroups.hasIdentity(createClient(credentials))),
      });
    }
    enterAccount({ ...earlier, ...credentials, hasEnded: false });
    onDone();
  }
  return (
    <>
      {challenge && <ChallengeCard challenge={challenge} />}
      <Card title={isNew ? "Create an account" : "Sign in to Covey"} hidden={challenge !== undefined}>
        {!isNew && <KnownAccounts config={config} onDone={onDone} />}
        <Form submit={isNew ? "Create account" : "Sign in"} onSubmit={submit}>
          <Field
            label="User name"
            name="user"
            placeholder="alice, or @alice:example.org"
            autoComplete="username"
            autoCapitalize="none"
            autoFocus
            onChange={({ target }) => setUser(target.value)}
          />
          <Field
            label="Password"
            name="password"
            type="password"
            autoComplete={isNew ? "new-password" : "current-password"}
          />
          <Field
            label="Homeserver"
            name="homeserver"
            required={false}
            value={chosenServer ?? suggestionFor(user, config)}
            onChange={({ target }) => setChosenServer(target.value)}
            placeholder="example.org"
            autoCapitalize="none"
            hint="Any Matrix server. Leave it empty if you gave a whole Matrix ID."
          />
        </Form>
        <p className="aside">
          {isNew ? "Have an account already?" : "New here?"}{" "}
          <button className="link" onClick={() => setIsNew(!isNew)}>
            {isNew ? "Sign in" : "Create an account"}
          </button>
        </p>
      </Card>
    </>
  );
}
