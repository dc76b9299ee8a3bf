/** `list.flatMap(parts)`, for the paths that each save goes through. The engine's own takes ten times as long. */
export function gather<Item, Part>(list: Iterable<Item>, parts: (item: Item) => Iterable<Part> | undefined): Part[] {
  const all: Part[] = []
  for (const item of list) {
    const some = parts(item)
    if (some) for (const part of some) all.push(part)
  }
  return all
}
