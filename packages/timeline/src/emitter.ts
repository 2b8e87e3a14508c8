import type { Unchecked } from "./wire.js";

/** Any listener. */
export type AnyListener = (...args: Unchecked[]) => Unchecked;

/** The listener that each event name takes. */
export type ListenerMap<Names extends string> = Record<Names, AnyListener>;

/** What every emitter has besides its own events. */
export enum EventEmitterEvents {
  NewListener = "newListener",
  RemoveListener = "removeListener",
  Error = "error",
}

/** The listener for one name. */
export type Listener<Names extends string, Handlers extends ListenerMap<Names>, Name> = Name extends Names
  ? Handlers[Name]
  : AnyListener;

/** The next hop of a model's events on their way to the client. */
export interface Upstream {
  emit?(name: Unchecked, ...args: Unchecked[]): boolean;
  listenerCount?(name: Unchecked): number;
}

type Registered = AnyListener & { listener?: AnyListener };

/**
 * Node's `EventEmitter` interface, typed, for any platform. It holds nothing until the first listener,
 * and a listener that throws stops neither the others nor the code that emitted.
 */
export class TypedEventEmitter<Names extends string, Handlers extends ListenerMap<Names>> {
  // Declared, not initialised: most events and members never get a listener, and should not pay for the fields.
  // The arrays are replaced rather than changed, so that emitting needs no copy.
  /** @internal */
  declare listenersByName?: Map<string, readonly Registered[]>;
  declare private maxListeners?: number;

  /** Adds a listener, after the others. */
  on<Name extends Names | EventEmitterEvents>(name: Name, listener: Listener<Names, Handlers, Name>): this {
    return this.attachListener(name, listener, false);
  }

  /** The same as `on`. */
  addListener<Name extends Names | EventEmitterEvents>(name: Name, listener: Listener<Names, Handlers, Name>): this {
    return this.on(name, listener);
  }

  /** Adds a listener, before the others. */
  prependListener<Name extends Names | EventEmitterEvents>(
    name: Name,
    listener: Listener<Names, Handlers, Name>,
  ): this {
    return this.attachListener(name, listener, true);
  }

  /** Adds a listener for one call. */
  once<Name extends Names | EventEmitterEvents>(name: Name, listener: Listener<Names, Handlers, Name>): this {
    return this.attachListener(name, this.forOneCall(name, listener), false);
  }

  /** Adds a listener for one call, before the others. */
  prependOnceListener<Name extends Names | EventEmitterEvents>(
    name: Name,
    listener: Listener<Names, Handlers, Name>,
  ): this {
    return this.attachListener(name, this.forOneCall(name, listener), true);
  }

  /** Removes the latest registration of a listener. */
  off<Name extends Names | EventEmitterEvents>(name: Name, listener: Listener<Names, Handlers, Name>): this {
    return this.detachListener(name, listener);
  }

  /** The same as `off`. */
  removeListener<Name extends Names | EventEmitterEvents>(name: Name, listener: Listener<Names, Handlers, Name>): this {
    return this.off(name, listener);
  }

  /** Removes the listeners for one name, or for all. */
  removeAllListeners(name?: Names | EventEmitterEvents): this {
    if (name === undefined) this.listenersByName?.clear();
    else this.listenersByName?.delete(name);
    return this;
  }

  /** Calls the listeners, those further up first. Returns whether there were any. */
  emit<Name extends Names>(name: Name, ...args: Parameters<Handlers[Name]>): boolean {
    const upstream = this.upstreamFor(name);
    const passedUp = upstream?.emit?.(name, ...args, this) ?? false;
    return (this.listenersByName !== undefined && this.callListeners(name, args)) || passedUp;
  }

  /** Calls this emitter's listeners, and waits for the promises that they return. */
  async emitPromised<Name extends Names>(name: Name, ...args: Parameters<Handlers[Name]>): Promise<boolean> {
    const listeners = this.rawListeners(name);
    await Promise.allSettled(listeners.map(async (listener) => listener.apply(this, args)));
    return listeners.length > 0;
  }

  /** How many listeners this emitter has for a name. */
  listenerCount(name: Names | EventEmitterEvents): number {
    return this.listenersByName?.get(name)?.length ?? 0;
  }

  /** The listeners for a name. */
  listeners(name: Names | EventEmitterEvents): AnyListener[] {
    return (this.listenersByName?.get(name) ?? []).map((entry) => entry.listener ?? entry);
  }

  /** The listeners for a name, with the wrappers that `once` made. */
  rawListeners(name: Names | EventEmitterEvents): AnyListener[] {
    return [...(this.listenersByName?.get(name) ?? [])];
  }

  /** The names that have listeners. */
  eventNames(): (Names | EventEmitterEvents)[] {
    return [...(this.listenersByName?.keys() ?? [])] as Names[];
  }

  /** Kept for compatibility: no number of listeners causes a warning. */
  setMaxListeners(count: number): this {
    this.maxListeners = count;
    return this;
  }

  /** What `setMaxListeners` was given, or 10. */
  getMaxListeners(): number {
    return this.maxListeners ?? 10;
  }

  /** @internal Whether emitting `name` would reach a listener, here or further up. */
  isHeard(name: Names): boolean {
    if (this.listenersByName?.has(name)) return true;
    const upstream = this.upstreamFor(name);
    return upstream !== undefined && isHeardAt(upstream, name);
  }

  /** Where events of this name go next. Without a name: where listeners' errors go. */
  protected upstreamFor(_name?: string): Upstream | undefined {
    return undefined;
  }

  /** Receives what a listener threw. Models pass it towards the client. */
  protected onListenerError(error: unknown, name: string): void {
    const upstream = this.upstreamFor();
    if (upstream instanceof TypedEventEmitter) upstream.onListenerError(error, name);
    else console.error(`A listener for "${name}" threw`, error);
  }

  private callListeners(name: string, args: unknown[]): boolean {
    const listeners = this.listenersByName?.get(name);
    if (listeners === undefined) return false;
    for (let index = 0; index < listeners.length; index++) {
      try {
        listeners[index]!.apply(this, args);
      } catch (error) {
        this.onListenerError(error, name);
      }
    }
    return true;
  }

  private attachListener(name: string, listener: Registered, first: boolean): this {
    requireFunction(listener);
    this.callListeners(EventEmitterEvents.NewListener, [name, listener.listener ?? listener]);
    const others = (this.listenersByName ??= new Map()).get(name) ?? [];
    this.listenersByName.set(name, first ? [listener, ...others] : [...others, listener]);
    return this;
  }

  private detachListener(name: string, listener: AnyListener): this {
    const listeners = [...(this.listenersByName?.get(name) ?? [])];
    const index = listeners.findLastIndex((entry) => entry === listener || entry.listener === listener);
    if (index < 0) return this;
    listeners.splice(index, 1);
    if (listeners.length > 0) this.listenersByName?.set(name, listeners);
    else this.listenersByName?.delete(name);
    this.callListeners(EventEmitterEvents.RemoveListener, [name, listener]);
    return this;
  }

  private forOneCall(name: string, listener: AnyListener): Registered {
    requireFunction(listener);
    let called = false;
    const wrapper = (...args: unknown[]): unknown => {
      if (called) return undefined;
      called = true;
      this.detachListener(name, wrapper);
      return listener.apply(this, args);
    };
    return Object.assign(wrapper, { listener });
  }
}

/** @internal */
export function requireFunction(listener: unknown): void {
  if (typeof listener !== "function") throw new TypeError(`listener must be a function, not ${typeof listener}`);
}

/** Whether a model or a client has a listener for `name`. */
export function isHeardAt(target: Upstream, name: string): boolean {
  if (target instanceof TypedEventEmitter) return target.isHeard(name);
  return target.listenerCount ? target.listenerCount(name) > 0 : target.emit !== undefined;
}
