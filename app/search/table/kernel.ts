/** Large tables live in WebAssembly memory, where the SIMD loops of `kernel.wat` can read them. */
import { LOW_BITS, type Halves } from './halves';
import { KERNEL_BASE64 } from './kernel-bytes';

interface Kernel {
  nextBelow(
    index: number,
    end: number,
    low: number,
    high: number,
    factor: number,
    bar: number,
  ): number;
  survey(index: number, end: number, sign: number): [number, number, number];
}

/** The kernel looks at so many groups at a time. */
export const RUN = 8;
/** Floats per call. Short calls let the runtime swap in optimised code, and let a run be stopped. */
export const STRETCH = 2 ** 16;
/** A smaller table is scanned before a memory of its own would be set up. */
const KERNEL_FROM = 14;

const kernels = new WeakMap<Float64Array, Kernel>();
let compiled: WebAssembly.Module | null | undefined;

function compile(): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(
      Uint8Array.from(atob(KERNEL_BASE64), (letter) => letter.charCodeAt(0)),
    );
  } catch {
    // A processor without SIMD, or a page whose content policy forbids WebAssembly.
    return null;
  }
}

/** Room for the costs of every group of so many players. */
export function allocateTable(size: number): Float64Array {
  const length = 2 ** size;
  const module = size < KERNEL_FROM ? null : (compiled ??= compile());
  if (!module) return new Float64Array(length);
  const bytes = 8 * (length + 2 ** LOW_BITS + 2 ** (size - LOW_BITS));
  const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / 65536) });
  const floats = new Float64Array(memory.buffer, 0, length);
  kernels.set(
    floats,
    new WebAssembly.Instance(module, { table: { memory } }).exports as unknown as Kernel,
  );
  return floats;
}

/** From a group, skips to the first run that may hold a margin below the bar, or to `end`. */
export type Skip = (mask: number, end: number, bar: number) => number;

/** It holds until the next call for the same table. Without a kernel it skips nothing. */
export function skipper(
  floats: Float64Array,
  { low, high }: Halves<Float64Array>,
  factor: number,
): Skip {
  const kernel = kernels.get(floats);
  if (!kernel) return (mask) => mask;
  const lowAt = floats.byteLength;
  const highAt = lowAt + low.byteLength;
  new Float64Array(floats.buffer, lowAt).set(low);
  new Float64Array(floats.buffer, highAt).set(high);
  return (mask, end, bar) => kernel.nextBelow(mask, end, lowAt, highAt, factor, bar);
}

export interface Survey {
  /** The largest absolute value, or NaN if any float is NaN; and the smallest above 0. */
  largest: number;
  smallest: number;
  whole: boolean;
}

/** Multiplies a table by `sign`, and tells what it holds. */
export function survey(floats: Float64Array, sign = 1): Survey {
  const kernel = kernels.get(floats);
  const step = kernel ? Math.min(STRETCH, floats.length) : 1;
  const found = { largest: 0, smallest: Infinity, whole: true };
  for (let at = 0; at < floats.length; at += step) {
    const size = kernel ? 0 : Math.abs((floats[at] *= sign));
    const [largest, smallest, whole] = kernel?.survey(at, at + step, sign) ?? [
      size,
      size || Infinity,
      Number.isInteger(size),
    ];
    found.largest = Math.max(found.largest, largest);
    found.smallest = Math.min(found.smallest, smallest);
    found.whole &&= Boolean(whole);
  }
  return found;
}
