/** Plain data, compared by content. */
export function sameData(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  if (a instanceof Set) return b instanceof Set && sameData([...a], [...b])
  if (Array.isArray(a) || a instanceof Uint8Array) {
    const other = b as ArrayLike<unknown>
    if (a.length !== other.length) return false
    for (let index = 0; index < a.length; index++)
      if (a[index] !== other[index] && !sameData(a[index], other[index])) return false
    return true
  }
  const first = a as Record<string, unknown>
  const second = b as Record<string, unknown>
  for (const key in first) if (first[key] !== second[key] && !sameData(first[key], second[key])) return false
  for (const key in second) if (!(key in first)) return false
  return true
}
