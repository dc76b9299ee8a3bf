/** Where a line of a file is after an edit. */

export function movedLine(before: string, after: string, line: number): number {
  if (before === after) return line
  const [old, fresh] = [before, after].map((text) => text.split('\n').map((it) => it.trim()))
  const index = line - 1
  const shortest = Math.min(old.length, fresh.length)
  let head = 0
  let tail = 0
  while (head < shortest && old[head] === fresh[head]) head++
  while (head + tail < shortest && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++
  if (index < head) return line
  if (index >= old.length - tail) return line + fresh.length - old.length
  // Within the edited part, it follows the nearest line that the part holds just once, both before and after.
  const placesOf = (lines: string[], text: string) =>
    lines.flatMap((it, at) => (it === text && at >= head && at < lines.length - tail ? at : []))
  for (let anchor = index; anchor >= head; anchor--) {
    const from = placesOf(old, old[anchor])
    const to = placesOf(fresh, old[anchor])
    if (from.length === 1 && to.length === 1) return Math.min(line + to[0] - anchor, fresh.length)
  }
  return Math.min(line, fresh.length - tail + 1)
}
