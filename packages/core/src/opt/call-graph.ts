/** Graph walks over names. */

export type Edges = (name: string) => Iterable<string>

export function reachableFrom(roots: Iterable<string>, edges: Edges): Set<string> {
  const reached = new Set(roots)
  for (const name of reached) for (const next of edges(name)) reached.add(next)
  return reached
}

/** Tarjan's strongly connected components, each after all that it reaches. It keeps its own stack: chains can be long. */
export function componentsOf(names: Iterable<string>, edges: Edges): string[][] {
  const components: string[][] = []
  const numbers = new Map<string, number>()
  const open: string[] = []
  const path: { name: string; low: number; at: number; pending: Iterator<string> }[] = []
  const enter = (name: string) => {
    path.push({ name, low: numbers.size, at: open.length, pending: edges(name)[Symbol.iterator]() })
    numbers.set(name, numbers.size)
    open.push(name)
  }
  for (const root of names) {
    if (!numbers.has(root)) enter(root)
    while (path.length > 0) {
      const top = path[path.length - 1]
      const { done, value } = top.pending.next()
      if (!done) {
        const number = numbers.get(value)
        if (number === undefined) enter(value)
        else top.low = Math.min(top.low, number)
        continue
      }
      path.pop()
      if (top.low === numbers.get(top.name)) {
        const component = open.splice(top.at)
        for (const name of component) numbers.set(name, Number.POSITIVE_INFINITY)
        components.push(component)
      } else path[path.length - 1].low = Math.min(path[path.length - 1].low, top.low)
    }
  }
  return components
}
