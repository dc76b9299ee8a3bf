/** Reads one line of inline assembly: labels, then an instruction whose operand is a symbol plus a number. */
import type { AssemblyLine, AssemblyOperand, LineMode } from '../../ir/ir.ts'
import { cpus } from '../../isa/cpus.ts'

/** The zero page of cc65's runtime. */
export const zeroPageNames: ReadonlySet<string> = new Set(
  'sp c_sp sreg regsave ptr1 ptr2 ptr3 ptr4 tmp1 tmp2 tmp3 tmp4 regbank'.split(' '),
)

type Complain = (message: string) => never

/** Each way to write an operand, with the modes that it may mean, shortest first. */
const syntaxes: readonly (readonly [RegExp, ...LineMode[]])[] = [
  [/^()$/, 'implied', 'accumulator'],
  [/^a()$/i, 'accumulator'],
  [/^#(.+)$/, 'immediate'],
  [/^\((.+),x\)$/i, 'indirectX', 'absoluteIndirectX'],
  [/^\((.+)\),y$/i, 'indirectY'],
  [/^(.+),x$/i, 'zeroPageX', 'absoluteX'],
  [/^(.+),y$/i, 'zeroPageY', 'absoluteY'],
  [/^\(([^()]+)\)$/, 'zeroPageIndirect', 'indirect'],
  [/^(.+)$/, 'relative', 'zeroPage', 'absolute'],
]

const takesWord = (mode: LineMode) => mode.startsWith('absolute') || mode === 'indirect'

/** The opcode, if the CPU has the instruction and the back end, which knows these two supersets, can write it. */
function opcodeOn(cpu: string, mnemonic: string, mode: LineMode): number | undefined {
  const [own, ...writable] = [cpu, '65C02', '6502X'].map((name) => cpus.get(name)?.instructions.get(mnemonic)?.[mode])
  return writable.includes(own) ? own : undefined
}

const products: Record<string, (a: number, b: number) => number> = {
  '*': (a, b) => a * b,
  '/': (a, b) => Math.trunc(a / b),
  '&': (a, b) => a & b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
}

/** With ca65's precedence, in which `<` and `>` bind tightest. */
function readOperand(text: string, complain: Complain): AssemblyOperand {
  const tokens = text.match(/[$%]?[\w@]+|<<|>>|./g) ?? []
  const refuse = () => complain(`inline assembly takes a symbol plus a number as an operand, not '${text}'`)
  const number = (offset: number): AssemblyOperand => (Number.isFinite(offset) ? { offset, part: 'whole' } : refuse())
  const plain = (operand: AssemblyOperand) => (operand.symbol ? refuse() : operand.offset)
  let at = 0

  function factor(): AssemblyOperand {
    const token = tokens[at++] ?? refuse()
    if (token === '-') return number(-plain(factor()))
    if (token === '~') return number(~plain(factor()))
    if (token === '<' || token === '>') {
      const inner = factor()
      if (!inner.symbol) return number((token === '<' ? inner.offset : inner.offset >> 8) & 0xff)
      return inner.part === 'whole' ? { ...inner, part: token === '<' ? 'low' : 'high' } : refuse()
    }
    if (token === '(') {
      const inner = sum()
      return tokens[at++] === ')' ? inner : refuse()
    }
    if (/^[A-Za-z_@]/.test(token)) return { symbol: token, offset: 0, part: 'whole' }
    return number(Number(token.replace('$', '0x').replace('%', '0b')))
  }

  function product(): AssemblyOperand {
    let left = factor()
    while (Object.hasOwn(products, tokens[at])) left = number(products[tokens[at++]](plain(left), plain(factor())))
    return left
  }

  function sum(): AssemblyOperand {
    let left = product()
    while (tokens[at] === '+' || tokens[at] === '-' || tokens[at] === '|') {
      const operator = tokens[at++]
      const right = product()
      if (operator === '|') left = number(plain(left) | plain(right))
      else {
        const [base, addend] = operator === '+' && right.symbol ? [right, plain(left)] : [left, plain(right)]
        // Adding to a low byte moves the address alike; adding to a high byte moves it by pages.
        left = {
          ...base,
          offset: base.offset + (operator === '+' ? addend : -addend) * (base.part === 'high' ? 256 : 1),
        }
      }
    }
    return left
  }

  const operand = sum()
  return at === tokens.length ? operand : refuse()
}

export interface AssemblyContext {
  /** A key of `cpus`. */
  readonly cpu: string
  readonly inZeroPage: (symbol: string) => boolean
  readonly complain: Complain
}

export function assemblyLine(line: string, context: AssemblyContext): AssemblyLine[] {
  const { cpu, inZeroPage } = context
  const complain: Complain = context.complain
  const text = line.replace(/;.*/, '').trim()
  if (!text) return []
  const labelled = /^([A-Za-z_@][\w@]*):(.*)$/.exec(text)
  if (labelled) return [{ kind: 'label', name: labelled[1] }, ...assemblyLine(labelled[2], context)]
  const [, name, rest] = /^(\.?\w*)(.*)$/s.exec(text) ?? ['', '', '']
  // The compiler makes any branch as long as it needs to be, so cc65's long branches are the plain ones.
  const mnemonic = name.toLowerCase().replace(/^j(eq|ne|cc|cs|mi|pl|vc|vs)$/, 'b$1')
  if (!cpus.get(cpu)?.instructions.has(mnemonic))
    complain(`'${name || text}' is not a ${cpu} instruction; anything else belongs in an assembly file`)
  const written = rest.replace(/\s+/g, '')
  const [pattern, ...modes] = syntaxes.find(([candidate]) => candidate.test(written)) ?? syntaxes[0]
  const [, size, expression] = /^(?:([az]):)?(.*)$/i.exec(pattern.exec(written)?.[1] ?? '') ?? []
  const operand = expression ? readOperand(expression, complain) : undefined
  const isByte =
    operand?.part !== 'whole' ||
    (operand.symbol ? inZeroPage(operand.symbol) : operand.offset < 256 && operand.offset >= -128)
  const short = size ? size.toLowerCase() === 'z' : isByte
  const possible = modes.filter(
    (candidate) => opcodeOn(cpu, mnemonic, candidate) !== undefined && !(mnemonic === 'brk' && written),
  )
  if (possible.length === 0)
    complain(`'${mnemonic}' cannot take ${written ? `the operand '${written}'` : 'no operand'}`)
  const mode = possible.find((candidate) => short || candidate === 'relative' || takesWord(candidate))
  if (!mode) complain(`'${expression}' must ${modes[0] === 'immediate' ? 'fit in a byte' : 'be in the zero page'} here`)
  if (mode === 'relative' && !operand?.symbol) complain('a branch in inline assembly must go to a label')
  if (!operand || operand.symbol) return [{ kind: 'instruction', mnemonic, mode, operand }]
  if (operand.offset > 0xffff) complain(`'${expression}' is not an address`)
  const offset = operand.offset & (takesWord(mode) ? 0xffff : 0xff)
  return [{ kind: 'instruction', mnemonic, mode, operand: { offset, part: 'whole' } }]
}
