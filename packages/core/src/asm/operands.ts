/** The ways in which an instruction's address is written. */
import type { CpuMode } from '../isa/instruction-sets.ts'
import type { Span } from '../source/source-file.ts'
import type { Assembler } from './assembler.ts'
import { continueExpression, parseExpression } from './expressions.ts'
import { endsLine, type Token } from './token.ts'
import type { Value } from './values.ts'

export interface Form {
  readonly title: string
  /** Its mode with an address of one byte, of two and of three. */
  readonly modes: readonly CpuMode[]
}

export const forms = {
  direct: { title: 'an address', modes: ['zeroPage', 'absolute', 'long'] },
  x: { title: 'address,x', modes: ['zeroPageX', 'absoluteX', 'longX'] },
  y: { title: 'address,y', modes: ['zeroPageY', 'absoluteY'] },
  stack: { title: 'offset,s', modes: ['stack'] },
  indirect: { title: '(address)', modes: ['zeroPageIndirect', 'indirect'] },
  indirectX: { title: '(address,x)', modes: ['indirectX', 'absoluteIndirectX'] },
  indirectY: { title: '(address),y', modes: ['indirectY'] },
  indirectZ: { title: '(address),z', modes: ['indirectZ'] },
  stackIndirectY: { title: '(offset,s),y', modes: ['stackIndirectY'] },
  long: { title: '[address]', modes: ['indirectLong', 'absoluteIndirectLong'] },
  longY: { title: '[address],y', modes: ['indirectLongY'] },
  longZ: { title: '[address],z', modes: ['indirectLongZ'] },
} satisfies Record<string, Form>

/** Registers that only some CPUs have are ordinary names to the scanner. */
function acceptRegister(assembler: Assembler, ...names: string[]): boolean {
  return (
    assembler.at('identifier') && names.includes(assembler.token.text.toLowerCase()) && assembler.accept('identifier')
  )
}

function parseIndex(assembler: Assembler): Form {
  if (!assembler.accept(',')) return forms.direct
  if (assembler.accept('x')) return forms.x
  if (acceptRegister(assembler, 's', 'sp')) return forms.stack
  assembler.expect('y', "'x' or 'y'")
  return forms.y
}

/** indirect = expression (',' 'x' close | ',' 's' close ',' 'y' | close [',' ('y' | 'z')]) */
function parseIndirect(assembler: Assembler, close: ')' | ']', isLong: boolean): [Value, Form] {
  const value = parseExpression(assembler)
  if (!isLong && assembler.accept(',')) {
    const onStack = acceptRegister(assembler, 's', 'sp')
    if (!onStack) assembler.expect('x')
    assembler.expect(close)
    if (!onStack) return [value, forms.indirectX]
    assembler.expect(',')
    assembler.expect('y')
    return [value, forms.stackIndirectY]
  }
  assembler.expect(close)
  if (endsLine(assembler.token)) return [value, isLong ? forms.long : forms.indirect]
  // An operator after the parenthesis shows that it only grouped, as in `stx (:+)+1`.
  if (close === ')' && !assembler.at(',')) return [continueExpression(assembler, value), parseIndex(assembler)]
  assembler.expect(',')
  if (acceptRegister(assembler, 'z')) return [value, isLong ? forms.longZ : forms.indirectZ]
  assembler.expect('y')
  return [value, isLong ? forms.longY : forms.indirectY]
}

/** address = '(' indirect | '[' indirect | expression [',' ('x' | 'y' | 's')] */
export function parseAddress(assembler: Assembler): [Value, Form] {
  const { kind } = assembler.token
  if (kind === '(' || kind === '[') {
    const brackets = assembler.syntax.features.has('bracket_as_indirect')
    if (assembler.accept('[')) return parseIndirect(assembler, ']', !brackets)
    if (!brackets && assembler.accept('(')) return parseIndirect(assembler, ')', false)
  }
  return [parseExpression(assembler), parseIndex(assembler)]
}

/** From `first` up to the token in hand, where both are on one line. */
export function spanFrom(assembler: Assembler, first: Token): Span {
  const { file, start } = assembler.token
  if (file !== first.file || start <= first.end || start > first.end + 80) return first
  let end = start
  while (file.text.charCodeAt(end - 1) <= 32) end--
  return { file, start: first.start, end }
}
