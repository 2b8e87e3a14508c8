/** An account that the sign-in page offers as a button. */
export interface DemoAccount {
  name: string;
  userId: string;
  password: string;
  passphrase: string;
}

/** The app's `config.json`. */
export interface AppConfig {
  /** The homeserver that the sign-in page suggests. */
  homeserver?: string;
  accounts?: DemoAccount[];
}
