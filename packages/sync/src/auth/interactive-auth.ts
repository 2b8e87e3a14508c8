import { hasStatus, MatrixError } from "../http/errors.js";
import { defer, type Deferred, Serial } from "../util/async.js";
import { randomString } from "../util/bytes.js";

/** The stages of user-interactive authentication. */
export enum AuthType {
  Password = "m.login.password",
  Recaptcha = "m.login.recaptcha",
  Terms = "m.login.terms",
  Email = "m.login.email.identity",
  Msisdn = "m.login.msisdn",
  Sso = "m.login.sso",
  Dummy = "m.login.dummy",
  RegistrationToken = "m.login.registration_token",
}

/** The answer to one stage. With no `type`, it asks whether a stage was completed elsewhere. */
export interface AuthDict {
  type?: string;
  session?: string;
  [key: string]: any;
}

/** One list of stages that the server would accept. */
export interface UIAFlow {
  stages: string[];
}

/** The server's account of where authentication stands. */
export interface IAuthData {
  session?: string;
  completed?: string[];
  flows?: UIAFlow[];
  params?: Record<string, Record<string, any>>;
}

/** What went wrong with the last answer, if anything. */
export interface IStageStatus {
  emailSid?: string;
  errcode?: string;
  error?: string;
}

/** Makes a request that needs authentication, by calling `makeRequest` with each answer. */
export type UIAuthCallback<T> = (makeRequest: (auth: AuthDict | null) => Promise<T>) => Promise<T>;

/** Options for {@link InteractiveAuth}. */
export interface InteractiveAuthOptions<T> {
  /** Accepted as matrix-js-sdk takes it; `doRequest` makes every request. */
  matrixClient?: unknown;
  /** The body of the 401, if the request has been made once already. */
  authData?: IAuthData;
  /** A flow is chosen that uses exactly the addresses given. A registration token is submitted when asked for. */
  inputs?: { emailAddress?: string; phoneCountry?: string; phoneNumber?: string; registrationToken?: string };
  sessionId?: string;
  clientSecret?: string;
  emailSid?: string;
  /** Flows made only of these stages are preferred. */
  supportedStages?: string[];
  /** Makes the request that needs authentication. */
  doRequest(auth: AuthDict | null, background: boolean): Promise<T>;
  /** Asks the app for a stage: call `submitAuthDict()`, or `poll()` once the user has finished elsewhere. */
  stateUpdated(nextStage: string, status: IStageStatus): void;
  /** Has the server send its e-mail. */
  requestEmailToken?(email: string, secret: string, attempt: number, session: string): Promise<{ sid: string }>;
  busyChanged?(busy: boolean): void;
}

/** The server offers no flow that fits the inputs. */
export class NoAuthFlowFoundError extends Error {
  override name = "NoAuthFlowFoundError";

  constructor(
    message: string,
    readonly required_stages: string[],
    readonly flows: UIAFlow[],
  ) {
    super(message);
  }
}

/** Walks a request through user-interactive authentication, stage by stage. */
export class InteractiveAuth<T> {
  readonly #options: InteractiveAuthOptions<T>;
  readonly #clientSecret: string;
  readonly #turns = new Serial();
  #data: IAuthData;
  #flow: UIAFlow | null = null;
  #stage: string | undefined;
  #emailSid: string | undefined;
  #emailAttempts = 0;
  #outcome: Deferred<T> | undefined;

  constructor(options: InteractiveAuthOptions<T>) {
    this.#options = options;
    this.#data = { ...options.authData, session: options.sessionId ?? options.authData?.session };
    this.#clientSecret = options.clientSecret ?? randomString(32);
    this.#emailSid = options.emailSid;
  }

  /** Starts. Resolves to the request's result once every stage is done. */
  attemptAuth(): Promise<T> {
    const { promise } = (this.#outcome = defer<T>());
    const { flows, session } = this.#data;
    void this.#step(false, () => (flows ? this.#advance({}) : this.#request(session ? { session } : null, false)));
    return promise;
  }

  /** Answers the current stage. */
  async submitAuthDict(auth: AuthDict, background = false): Promise<void> {
    if (!this.#outcome) throw new Error("submitAuthDict() needs an attemptAuth() that is still under way");
    await this.#step(background, () => this.#request({ session: this.#data.session, ...auth }, background));
  }

  /** Asks whether the stage was completed elsewhere: by the link in an e-mail, or on the fallback page. */
  async poll(): Promise<void> {
    if (!this.#outcome || !this.#data.session) return;
    const threepid_creds = { sid: this.#emailSid, client_secret: this.#clientSecret };
    const byEmail = this.#stage === AuthType.Email && this.#emailSid;
    await this.submitAuthDict(byEmail ? { type: AuthType.Email, threepid_creds } : {}, true);
  }

  /** Has the e-mail sent again. */
  readonly requestEmailToken = async (): Promise<void> => {
    const { requestEmailToken, inputs } = this.#options;
    if (!requestEmailToken || !inputs?.emailAddress) {
      throw new TypeError("The e-mail stage needs the options inputs.emailAddress and requestEmailToken");
    }
    const session = this.#data.session ?? "";
    this.#emailSid = (
      await requestEmailToken(inputs.emailAddress, this.#clientSecret, ++this.#emailAttempts, session)
    ).sid;
  };

  /** The session, for `client.getFallbackAuthUrl()`. */
  getSessionId(): string | undefined {
    return this.#data.session;
  }

  /** The secret that goes with the e-mail's session. */
  getClientSecret(): string {
    return this.#clientSecret;
  }

  /** What the server says about a stage, such as the terms to accept. */
  getStageParams(stage: string): Record<string, any> | undefined {
    return this.#data.params?.[stage];
  }

  /** The flow being followed. */
  getChosenFlow(): UIAFlow | null {
    return this.#flow;
  }

  /** The session of the e-mail that was sent. */
  getEmailSid(): string | undefined {
    return this.#emailSid;
  }

  /** Resumes with an e-mail that was sent earlier. */
  setEmailSid(sid: string): void {
    this.#emailSid = sid;
  }

  #step(background: boolean, work: () => Promise<void>): Promise<void> {
    return this.#turns.run(async () => {
      if (!this.#outcome) return;
      if (!background) this.#options.busyChanged?.(true);
      try {
        await work();
      } catch (error) {
        // A poll that fails says nothing about the attempt, which the next poll may finish.
        if (background) return;
        this.#outcome?.reject(error);
        this.#outcome = undefined;
      } finally {
        if (!background) this.#options.busyChanged?.(false);
      }
    });
  }

  async #request(auth: AuthDict | null, background: boolean): Promise<void> {
    try {
      const result = await this.#options.doRequest(auth, background);
      this.#outcome?.resolve(result);
      this.#outcome = undefined;
    } catch (error) {
      if (!(error instanceof MatrixError && hasStatus(error, 401) && Array.isArray(error.data.flows))) throw error;
      this.#data = { session: this.#data.session, ...error.data };
      await this.#advance({ errcode: error.errcode, error: error.error }, auth?.type);
    }
  }

  async #advance(status: IStageStatus, justTried?: string): Promise<void> {
    const flow = (this.#flow ??= chooseFlow(this.#data.flows ?? [], this.#options));
    const { session, completed = [] } = this.#data;
    const stage = (this.#stage = flow.stages.find((candidate) => !completed.includes(candidate)));
    if (!stage) throw new Error("The server asks for more authentication after every stage was completed");
    const token = this.#options.inputs?.registrationToken?.trim();
    if (stage !== justTried) {
      if (stage === AuthType.Dummy) return this.#request({ type: stage, session }, false);
      if (stage === AuthType.RegistrationToken && token) return this.#request({ type: stage, token, session }, false);
    }
    if (stage === AuthType.Email && !this.#emailSid) await this.requestEmailToken();
    this.#options.stateUpdated(stage, stage === AuthType.Email ? { ...status, emailSid: this.#emailSid } : status);
  }
}

function chooseFlow<T>(flows: UIAFlow[], { inputs, emailSid, supportedStages }: InteractiveAuthOptions<T>): UIAFlow {
  const required: string[] = [];
  if (inputs?.emailAddress || emailSid) required.push(AuthType.Email);
  if (inputs?.phoneCountry && inputs.phoneNumber) required.push(AuthType.Msisdn);
  const fits = ({ stages }: UIAFlow): boolean =>
    [AuthType.Email, AuthType.Msisdn].every((stage) => stages.includes(stage) === required.includes(stage));
  const cost = ({ stages }: UIAFlow): number =>
    stages.reduce((sum, stage) => sum + (supportedStages?.includes(stage) === false ? 100 : 1), 0);
  const [best] = flows.filter(fits).sort((a, b) => cost(a) - cost(b));
  if (best) return best;
  const offered = flows.map(({ stages }) => stages.join(" + ")).join(", or ");
  throw new NoAuthFlowFoundError(
    `No authentication flow fits the inputs. The server offers: ${offered}`,
    required,
    flows,
  );
}
