/** Which definition each name means, across a set of files. */
import type { Token } from '../asm/token.ts'
import { baseNameOf, directoryOf, resolvePath } from '../source/files.ts'
import type { Definition, NameScope, Outline, Use } from './outline.ts'

function* outwards(scope: NameScope | undefined): Iterable<NameScope> {
  for (let at = scope; at; at = at.parent) yield at
}

function first<Item, Found>(items: Iterable<Item>, find: (item: Item) => Found | undefined): Found | undefined {
  for (const item of items) {
    const found = find(item)
    if (found) return found
  }
  return undefined
}

export class CrossReferences {
  readonly outlines: readonly Outline[]
  readonly exports = new Map<string, Definition>()
  private readonly neighbours = new Map<Outline, NameScope[]>()

  constructor(outlines: readonly Outline[]) {
    this.outlines = outlines
    // Files that include each other, directly or not, make one unit and share its outermost scope.
    const included = new Map(
      this.outlines.map((it) => [it, [...it.includes].flatMap((name) => this.included(name) ?? [])]),
    )
    const units = this.outlines.map((outline) => {
      const unit = new Set([outline])
      for (const member of unit) for (const next of included.get(member) ?? []) unit.add(next)
      return unit
    })
    this.outlines.forEach((outline, index) => {
      const around = [units[index], ...units.filter((unit) => unit.has(outline))].flatMap((unit) => [...unit])
      this.neighbours.set(
        outline,
        [...new Set(around)].map(({ root }) => root),
      )
    })
    for (const outline of this.outlines) {
      for (const [name, scope] of outline.exports) {
        const definition = this.lookUp(outline, name, { scope, path: [], namesScope: false })
        if (definition && !definition.isImport && !this.exports.has(name)) this.exports.set(name, definition)
      }
    }
  }

  /** The file that an `.include` names. With no search path to go by, one of the same name elsewhere will do. */
  included({ file, text }: Token): Outline | undefined {
    const beside = resolvePath(directoryOf(file.path), text)
    return (
      this.outlines.find((it) => resolvePath('.', it.file.path) === beside) ??
      this.outlines.find((it) => baseNameOf(it.file.path) === baseNameOf(beside))
    )
  }

  private lookUp(outline: Outline, name: string, { scope, path }: Use): Definition | undefined {
    const roots = this.neighbours.get(outline) ?? []
    let scopes = path[0] === '' ? roots : [...outwards(scope), ...roots]
    for (const step of path.filter(Boolean)) scopes = scopes.flatMap(({ children }) => children.get(step) ?? [])
    const nearest = first(scopes, ({ names }) => names.get(name))
    // A header may declare with `.global` what the file that includes it defines.
    const own = nearest?.isImport && first(scopes, ({ names }) => [names.get(name)].find((it) => !it?.isImport))
    return own || nearest
  }

  /** What a token refers to. An import leads on to its export unless `stopAtImport`. */
  target(outline: Outline, token: Token, stopAtImport = false): Definition | undefined {
    if (token.kind === 'unnamed') return outline.unnamedLabels[outline.unnamedUses.get(token) ?? -1]
    if (outline.definitions.get(token)?.isImport) return this.exports.get(token.text)
    const use = outline.uses.get(token)
    const found = use && this.lookUp(outline, token.text, use)
    if (!use || use.path.length > 0 || (found && (!found.isImport || stopAtImport))) return found
    return this.exports.get(token.text) ?? found
  }
}
