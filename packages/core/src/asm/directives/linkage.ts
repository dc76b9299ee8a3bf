/** The directives that join a symbol to other objects. */
import type { Assembler, Directive } from '../assembler.ts'
import { parseAddressSize, parseConstant, parseExpression, parseKeyword } from '../expressions.ts'
import { entryOf, parseName } from '../names.ts'
import type { SymbolEntry } from '../symbols.ts'
import type { Token } from '../token.ts'
import { listOf } from './data.ts'

type Linkage = NonNullable<SymbolEntry['linkage']>

const tableTypes = ['constructor', 'destructor', 'interruptor'] as const
const defaultPriority = 7

function declare(assembler: Assembler, token: Token, linkage: Linkage, width: number): SymbolEntry {
  const symbol = assembler.symbols.entry(token.text)
  const conflict = (what: string) =>
    assembler.fail(token, `'${symbol.name}' is already ${what}`, { message: 'that is here', span: symbol.site?.span })
  if (linkage === 'import' && symbol.value !== undefined) conflict('defined')
  if (linkage !== 'global' && symbol.linkage && symbol.linkage !== 'global' && symbol.linkage !== linkage) {
    conflict(`an ${symbol.linkage}`)
  }
  if (width && symbol.declaredWidth && width !== symbol.declaredWidth) conflict('declared with another address size')
  if (linkage !== 'global' || !symbol.linkage) symbol.linkage = linkage
  symbol.site ??= assembler.siteOf(token)
  symbol.declaredWidth ||= width
  if (symbol.value === undefined)
    symbol.width = symbol.declaredWidth || (linkage === 'export' ? 0 : assembler.section.width)
  return symbol
}

/** identifier [':' address-size], and for an export [('=' | ':=') expression] */
function declaring(linkage: Linkage, width = 0, forced = false): Directive {
  return listOf((assembler) => {
    const token = assembler.expect('identifier', 'a name')
    const symbol = declare(assembler, token, linkage, parseAddressSize(assembler) || width)
    symbol.forced ||= forced
    if (linkage === 'export' && (assembler.at('=') || assembler.at(':='))) {
      symbol.isLabel = assembler.next().kind === ':='
      assembler.define(symbol, parseExpression(assembler), token)
    }
  })
}

function parseTableType(assembler: Assembler): number {
  assembler.expect(',')
  if (!assembler.at('identifier')) return parseConstant(assembler, 0, 6)
  return tableTypes.indexOf(parseKeyword(assembler, tableTypes))
}

/** identifier [',' type] [',' priority] */
function joiningTable(fixedType?: number): Directive {
  return (assembler) => {
    const token = assembler.expect('identifier', 'a name')
    const type = fixedType ?? parseTableType(assembler)
    const priority = assembler.accept(',') ? parseConstant(assembler, 1, 32) : defaultPriority
    const symbol = declare(assembler, token, 'export', 0)
    symbol.tables = [...(symbol.tables ?? []).filter((table) => table.type !== type), { type, priority }]
  }
}

export const linkageDirectives: Record<string, Directive> = {
  '.import': declaring('import'),
  '.importzp': declaring('import', 1),
  '.forceimport': declaring('import', 0, true),
  '.export': declaring('export'),
  '.exportzp': declaring('export', 1),
  '.global': declaring('global'),
  '.globalzp': declaring('global', 1),
  '.condes': joiningTable(),
  ...Object.fromEntries(tableTypes.map((name, type) => [`.${name}`, joiningTable(type)])),
  '.refto .referto': (assembler, keyword) => void assembler.use(entryOf(assembler, parseName(assembler)), keyword),
}
