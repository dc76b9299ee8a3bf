/** FNV-1a. To hash several texts as one, pass the hash so far. */
export function hashOf(text: string, earlier = 0x811c9dc5): number {
  let hash = earlier
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
  return hash >>> 0
}
