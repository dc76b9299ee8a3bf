/** Hands out `name`, then `name.2` and so on: names that stay the same across edits that do not touch what they name. */
export class Namer {
  private readonly counts = new Map<string, number>()

  unique(name: string): string {
    const count = (this.counts.get(name) ?? 0) + 1
    this.counts.set(name, count)
    return count === 1 ? name : `${name}.${count}`
  }
}
