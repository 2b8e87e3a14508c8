import type { ReactElement, ReactNode } from "react";

/** A page that has one thing to ask or to say. */
export function Card({
  title,
  hidden,
  children,
}: {
  title: string;
  hidden?: boolean;
  children: ReactNode;
}): ReactElement {
  return (
    <main className="card" hidden={hidden}>
      <img src="icon.svg" alt="" width={44} height={44} />
      <h1>{title}</h1>
      {children}
    </main>
  );
}
