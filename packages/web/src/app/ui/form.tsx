import { type InputHTMLAttributes, type ReactElement, type ReactNode, useId, useState } from "react";
import { describeError } from "./errors.js";

export interface Action {
  run(work: () => unknown): void;
  isBusy: boolean;
  /** Why the last run failed, ready to draw. */
  alert: ReactNode;
}

export function useAction(): Action {
  const [isBusy, setIsBusy] = useState(false);
  const [error, setError] = useState<string>();
  async function run(work: () => unknown): Promise<void> {
    if (isBusy) return;
    setIsBusy(true);
    setError(undefined);
    try {
      await work();
    } catch (thrown) {
      setError(describeError(thrown));
    }
    setIsBusy(false);
  }
  return {
    run: (work) => void run(work),
    isBusy,
    alert: error && (
      <p role="alert" className="error">
        {error}
      </p>
    ),
  };
}

interface FormProps {
  submit: string;
  onSubmit(values: Record<string, string>, form: HTMLFormElement): unknown;
  children: ReactNode;
}

export function Form({ submit, onSubmit, children }: FormProps): ReactElement {
  const { run, isBusy, alert } = useAction();
  return (
    <form
      className="form"
      onSubmit={(event) => {
        event.preventDefault();
        const form = event.currentTarget;
        run(() => onSubmit(Object.fromEntries(new FormData(form)) as Record<string, string>, form));
      }}
    >
      {children}
      {alert}
      <button className="primary" aria-busy={isBusy}>
        {submit}
      </button>
    </form>
  );
}

export function Field({
  label,
  hint,
  ...input
}: { label: string; hint?: string } & InputHTMLAttributes<HTMLInputElement>): ReactElement {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input id={id} required aria-describedby={hint && `${id}-hint`} {...input} />
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}
