/** The directives for listings and debuggers. They change no byte. */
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

/** .dbg 'file' ',' name ',' size ',' time | .dbg 'line' [',' name ',' number] | .dbg ('func' | 'sym') ... */
function describeSource(assembler: Assembler): void {
  const { trace } = assembler
  const kind = parseKeyword(assembler, ['file', 'line', 'func', 'sym'])
  const field = <Value>(parse: (assembler: Assembler) => Value) => assembler.expect(',') && parse(assembler)
  if (!trace || kind === 'func' || kind === 'sym') assembler.skipLine()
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
