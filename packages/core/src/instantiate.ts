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

function compile(bytes: Uint8Array, origin: string): Promise<WebAssembly.Module> {
  if (String.fromCharCode(...bytes.subarray(0, 4)) !== "\0asm") throw new Error(`${origin} is not WebAssembly`);
  return WebAssembly.compile(bytes as BufferSource).catch((cause) => {
    throw new Error(`${origin} is damaged, or needs WebAssembly SIMD, which this engine lacks`, { cause });
  });
}

/** It does not stream, since that refuses a file that is served under the wrong type, and gains little at this size. */
async function compileResponse(response: Response, url: string): Promise<WebAssembly.Module> {
  if (!response.ok) throw new Error(`${url} is not WebAssembly: the server answered ${response.status}`);
  return compile(new Uint8Array(await response.arrayBuffer()), url);
}

async function moduleFrom(source: CoreSource, origin: string): Promise<WebAssembly.Module> {
  if (source instanceof WebAssembly.Module) return source;
  const found: unknown = source;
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

export async function instantiate(source: CoreSource, host: Host, origin = "The given source"): Promise<Core> {
  const { randomBytes = (target) => void crypto.getRandomValues(target), now = () => Date.now() } = host;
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
  const { exports } = await WebAssembly.instantiate(await moduleFrom(source, origin), {
    wasi_snapshot_preview1: imports,
  });
  if (!exports.covey_last_error) throw new Error("The source is WebAssembly, but it is not covey.wasm");
  const core = exports as unknown as Core & { _initialize(): void };
  core._initialize();
  return core;
}
