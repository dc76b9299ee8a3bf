/** The directives for listings and debuggers. They change no byte. */
import { cStorages } from '../../object/debug-info.ts'
import type { Assembler, Directive } from '../assembler.ts'
import { parseConstant, parseKeyword, parseSwitch, parseText } from '../expressions.ts'
import { endsLine } from '../token.ts'
import { Trace } from '../trace.ts'

function parseListBytes(assembler: Assembler): number {
  if (!assembler.at('identifier') || assembler.token.text.toLowerCase() !== 'unlimited')
    return parseConstant(assembler, 0, 255)
  assembler.next()
  return 0
}

/** symbol: ',' name ',' type ',' ('auto' ',' offset | 'register' ',' label ',' offset | ('static' | 'extern') ',' label) */
function parseCSymbol(assembler: Assembler, isFunction: boolean): Trace['cSymbols'][number] {
  const field = <Value>(parse: (assembler: Assembler) => Value) => assembler.expect(',') && parse(assembler)
  const name = field(parseText)
  const type = field(parseText)
  const storage = field((it) => parseKeyword(it, cStorages))
  const label = storage === 'auto' ? undefined : field(parseText)
  const offset = storage === 'auto' || storage === 'register' ? field(parseConstant) : undefined
  return { name, isFunction, type, storage, label, offset, scope: assembler.symbols.scope }
}

/** .dbg 'file' ',' name ',' size ',' time | .dbg 'line' [',' name ',' number] | .dbg ('func' | 'sym') symbol */
function describeSource(assembler: Assembler): void {
  const { trace } = assembler
  const kind = parseKeyword(assembler, ['file', 'line', 'func', 'sym'])
  const field = <Value>(parse: (assembler: Assembler) => Value) => assembler.expect(',') && parse(assembler)
  if (!trace) assembler.skipLine()
  else if (kind === 'func' || kind === 'sym') trace.cSymbols.push(parseCSymbol(assembler, kind === 'func'))
  else if (kind === 'file')
    trace.externalFiles.set(field(parseText), { size: field(parseConstant), time: field(parseConstant) })
  else trace.external = endsLine(assembler.token) ? undefined : { path: field(parseText), line: field(parseConstant) }
}

export const tracingDirectives: Record<string, Directive> = {
  '.dbg': describeSource,
  '.debuginfo': (assembler) => {
    if (!parseSwitch(assembler)) return
    assembler.keepsDebugInfo = true
    assembler.trace ??= new Trace()
  },
  '.list': (assembler) => {
    const step = parseSwitch(assembler) ? 1 : -1
    if (assembler.trace) assembler.trace.listLevel = Math.max(0, assembler.trace.listLevel + step)
  },
  '.listbytes': (assembler) => {
    const count = parseListBytes(assembler)
    if (assembler.trace) assembler.trace.listBytes = count
  },
  '.pagelen .pagelength': (assembler) => {
    const length = assembler.at('identifier') ? parseListBytes(assembler) : parseConstant(assembler, -1, 127)
    if (assembler.trace) assembler.trace.pageLength = length
  },
  '.fileopt .fopt': (assembler) => assembler.skipLine(),
}
