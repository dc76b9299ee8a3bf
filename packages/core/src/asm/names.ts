/** Names of symbols and scopes, as the source writes them. */
import type { Assembler } from './assembler.ts'
import { Scope, type SymbolEntry } from './symbols.ts'
import type { Token } from './token.ts'

export interface Name {
  readonly token: Token
  /** Given where the source names one with `::`. */
  readonly scope: Scope | undefined
}

/** name = cheap | ['::'] {identifier '::'} identifier */
export function parseName(assembler: Assembler): Name {
  if (assembler.at('cheap')) return { token: assembler.next(), scope: undefined }
  let scope = assembler.accept('::') ? assembler.symbols.root : undefined
  for (;;) {
    const token = assembler.expect('identifier', 'a name')
    if (!assembler.accept('::')) return { token, scope }
    // A scope that is not known yet must be defined later, just where it was looked for.
    const found: Scope | undefined = findScope(assembler, { token, scope })
    scope = found ?? new Scope('promised', token.text, scope ?? assembler.symbols.scope)
  }
}

export function findScope({ symbols }: Assembler, { token, scope }: Name): Scope | undefined {
  return scope ? scope.children.get(token.text) : symbols.scope.findScope(token.text)
}

/** The symbol that a name already means, if any. */
export function findSymbol({ symbols }: Assembler, { token, scope }: Name): SymbolEntry | undefined {
  if (token.kind === 'cheap') return symbols.owner.cheapLabels?.get(token.text)
  return scope ? scope.symbols.get(token.text) : symbols.scope.findSymbol(token.text)
}

/** The name's entry in its own scope. It may yet be defined there, so an enclosing one is not looked for. */
export function entryOf({ symbols }: Assembler, { token, scope }: Name): SymbolEntry {
  return token.kind === 'cheap' ? symbols.cheapEntry(token.text) : symbols.entry(token.text, scope)
}
