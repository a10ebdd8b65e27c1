/** The bytes of a `.npy` file, from a typed array. */
export function npyFile(items, descr = '<f8', shape = `(${items.length},)`) {
  const header =
    `{'descr': '${descr}', 'fortran_order': False, 'shape': ${shape}, }`.padEnd(117) + '\n';
  const data = Buffer.from(new Uint8Array(items.buffer));
  for (let at = 0; descr[0] === '>' && at < data.length; at += items.BYTES_PER_ELEMENT) {
    data.subarray(at, at + items.BYTES_PER_ELEMENT).reverse();
  }
  return Buffer.concat([
    Buffer.from('\x93NUMPY\x01\x00\x76\x00', 'latin1'),
    Buffer.from(header),
    data,
  ]);
}
