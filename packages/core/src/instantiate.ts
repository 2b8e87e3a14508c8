import type { CoreFunctions } from "./functions.js";

/** An instance of `covey.wasm`, ready to call. */
export interface Core extends CoreFunctions {
  /** It may grow in any call, which empties every view of it. */
  memory: WebAssembly.Memory;
  /** Returns 0 past 256 MiB. */
  malloc(size: number): number;
  /** Wipes the block. */
  free(block: number): void;
}

/** `covey.wasm` itself, or where to get it. On Node a string that is not a URL is a path. */
export type CoreSource = string | URL | ArrayBuffer | ArrayBufferView | WebAssembly.Module | Response;

/** The two things that the core asks of its host. */
export interface Host {
  /** Fills the array. By default, `crypto.getRandomValues`. */
  randomBytes?(target: Uint8Array<ArrayBuffer>): void;
  /** Unix milliseconds. By default, `Date.now`. */
  now?(): number;
}

const WASI_IO_ERROR = 29;

/** Asking the platform costs a tenth of encrypting a message, however little is asked for. So this asks for more. */
function pooledRandom(): (target: Uint8Array) => void {
  const pool = new Uint8Array(2048);
  let used = pool.length;
  return (target) => {
    if (used + target.length > pool.length) {
      crypto.getRandomValues(pool);
      used = 0;
    }
    const taken = pool.subarray(used, (used += target.length));
    target.set(taken);
    taken.fill(0);
  };
}

/** Browsers want a large module compiled in the background. Elsewhere the threads for that cost more than the work. */
export async function compile(bytes: Uint8Array, origin: string, atOnce = false): Promise<WebAssembly.Module> {
  if (String.fromCharCode(...bytes.subarray(0, 4)) !== "\0asm") throw new Error(`${origin} is not WebAssembly`);
  try {
    return atOnce ? new WebAssembly.Module(bytes as BufferSource) : await WebAssembly.compile(bytes as BufferSource);
  } catch (cause) {
    throw new Error(`${origin} is damaged, or needs WebAssembly SIMD, which this engine lacks`, { cause });
  }
}

/** It does not stream, since that refuses a file that is served under the wrong type, and gains little at this size. */
async function compileResponse(response: Response, url: string): Promise<WebAssembly.Module> {
  if (!response.ok) throw new Error(`${url} is not WebAssembly: the server answered ${response.status}`);
  return compile(new Uint8Array(await response.arrayBuffer()), url);
}

async function moduleFrom(source: CoreSource): Promise<WebAssembly.Module> {
  if (source instanceof WebAssembly.Module) return source;
  const [found, origin]: [unknown, string] = [source, "The given source"];
  if (ArrayBuffer.isView(found))
    return compile(new Uint8Array(found.buffer, found.byteOffset, found.byteLength), origin);
  if (found instanceof ArrayBuffer) return compile(new Uint8Array(found), origin);
  if (found instanceof Response) return compileResponse(found, found.url || "The response");
  if (typeof found !== "string" && !(found instanceof URL)) {
    throw new TypeError("The core's source must be a URL, bytes, a Response or a WebAssembly.Module");
  }
  const response = await fetch(found).catch((cause) => {
    throw new Error(`${found} could not be fetched`, { cause });
  });
  return compileResponse(response, String(found));
}

export async function instantiate(source: CoreSource, host: Host): Promise<Core> {
  const { randomBytes = pooledRandom(), now = () => Date.now() } = host;
  const imports = {
    // An exception must not unwind the core in mid-call.
    random_get(address: number, length: number): number {
      try {
        randomBytes(new Uint8Array(core.memory.buffer, address >>> 0, length));
        return 0;
      } catch {
        return WASI_IO_ERROR;
      }
    },
    clock_time_get(_clock: number, _precision: bigint, address: number): number {
      try {
        new DataView(core.memory.buffer).setBigUint64(address >>> 0, BigInt(Math.floor(now())) * 1_000_000n, true);
        return 0;
      } catch {
        return WASI_IO_ERROR;
      }
    },
  };
  const { exports } = await WebAssembly.instantiate(await moduleFrom(source), {
    wasi_snapshot_preview1: imports,
  });
  if (!exports.covey_last_error) throw new Error("The source is WebAssembly, but it is not covey.wasm");
  const core = exports as unknown as Core & { _initialize(): void };
  core._initialize();
  return core;
}
