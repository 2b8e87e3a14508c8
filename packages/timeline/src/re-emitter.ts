import type { AnyListener, ListenerMap, TypedEventEmitter, Upstream } from "./emitter.js";
import type { Unchecked } from "./wire.js";

/** An emitter whose events can be repeated. */
export interface ReEmitSource {
  on(name: Unchecked, listener: Unchecked): unknown;
  off(name: Unchecked, listener: Unchecked): unknown;
}

/** Repeats other emitters' events on a target, each with its source as an extra last argument. */
export class ReEmitter {
  private readonly forwarders = new WeakMap<ReEmitSource, Map<string, AnyListener>>();

  constructor(private readonly target: Upstream) {}

  /** Starts repeating these events. Asking twice does not repeat them twice. */
  reEmit(source: ReEmitSource, names: string[]): void {
    const byName = this.forwarders.get(source) ?? new Map<string, AnyListener>();
    this.forwarders.set(source, byName);
    for (const name of names) {
      if (byName.has(name)) continue;
      const forward = (...args: unknown[]): unknown => this.target.emit?.(name, ...args, source);
      byName.set(name, forward);
      source.on(name, forward);
    }
  }

  /** Stops repeating these events. */
  stopReEmitting(source: ReEmitSource, names: string[]): void {
    const byName = this.forwarders.get(source);
    for (const name of names) {
      const forward = byName?.get(name);
      if (forward) source.off(name, forward);
      byName?.delete(name);
    }
  }
}

/** A `ReEmitter` that takes only the names its target has. */
export class TypedReEmitter<Names extends string, Handlers extends ListenerMap<Names>> extends ReEmitter {
  constructor(target: TypedEventEmitter<Names, Handlers>) {
    super(target);
  }

  override reEmit(source: ReEmitSource, names: Names[]): void {
    super.reEmit(source, names);
  }

  override stopReEmitting(source: ReEmitSource, names: Names[]): void {
    super.stopReEmitting(source, names);
  }
}
