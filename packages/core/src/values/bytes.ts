/** A view of the bytes of an ArrayBuffer, DataView, typed array or Buffer. */
export function bytesOf(binary: object): Uint8Array {
  return ArrayBuffer.isView(binary)
    ? new Uint8Array(binary.buffer, binary.byteOffset, binary.byteLength)
    : new Uint8Array(binary as ArrayBuffer);
}

/** The elements of a typed array, or the bytes of anything else that is binary. */
export function unitsOf(binary: object): ArrayLike<number | bigint> {
  return 'BYTES_PER_ELEMENT' in binary ? (binary as Uint8Array) : bytesOf(binary);
}
