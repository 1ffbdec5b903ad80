type Numbers = Uint8Array | Int32Array | Float32Array | Float64Array;

/** A copy of a typed array, with twice the room. */
export function doubled<A extends Numbers>(array: A): A {
  const larger = new (array.constructor as new (length: number) => A)(2 * array.length);
  larger.set(array);
  return larger;
}
