/** Short runs of instructions that have a better form, by table. */
import { A, C, type Cell, N, V, X, Y, Z } from './cells.ts'
import { type Code, type Op, op } from './code.ts'
import { Liveness } from './liveness.ts'
import { accessOf, addressCells, cellOf, immediate, isDirect, numberOf, type Operand, sameOperand } from './operands.ts'

interface Match {
  /** The operands of the matched instructions, and the instructions. */
  readonly operands: readonly Operand[]
  readonly ops: readonly Op[]
  readonly previous: Op | undefined
  /** Whether none of these registers and flags is used after the match. */
  dead(...cells: Cell[]): boolean
  /** The last instruction's operand is a cell that is not used again. */
  readonly lastDies: boolean
}

export interface Rule {
  /** For each instruction, the mnemonics that fit. */
  readonly pattern: readonly (readonly string[])[]
  rewrite(match: Match): Op[] | false
}

export function rule(pattern: string, rewrite: Rule['rewrite']): Rule {
  return { pattern: pattern.split(' ').map((choices) => choices.split('|')), rewrite }
}

/** Whether `inc` and the shifts can work on it. Once Y has been chosen as its index, they cannot. */
function isModifiable(operand: Operand): boolean {
  return operand.kind === 'cell' || (operand.kind === 'memory' && operand.index !== Y)
}

/** `lda m; clc; adc #1; sta m`, with `lda m+1; adc #0; sta m+1` for each further byte; likewise for -1. */
function step(width: number): Rule {
  return rule(
    `lda clc adc sta${' lda adc sta'.repeat(width - 1)}`,
    ({ operands: [first, , ...rest], previous, dead }) => {
      const operands = [first, ...rest]
      const bytes = Array.from({ length: width }, (_, index) => operands.slice(3 * index, 3 * index + 3))
      const adds = (low: number, high: number) =>
        bytes.every(([, by], index) => numberOf(by) === (index === 0 ? low : high))
      if (!bytes.every(([from, , to]) => sameOperand(from, to) && isModifiable(to)) || !dead(C, V)) return false
      const places = bytes.map(([from, , to]) => (accessOf(from) === 'plain' ? to : from))
      if (width > 1 && (places.some((it) => accessOf(it) === 'volatile') || !dead(A, N, Z))) return false
      // A byte that was only just stored is still in A.
      if (width === 1 && previous?.mnemonic === 'sta' && sameOperand(previous.operand, first)) return false
      if (!dead(A) && accessOf(places[0]) !== 'plain') return false
      const reload = dead(A) ? [] : [op('lda', first)]
      if (adds(1, 0))
        return [...places.map((place, index) => op('inc', place, index > 0 ? { guard: 'bne' } : undefined)), ...reload]
      if (!adds(0xff, 0xff)) return false
      if (width === 1) return [op('dec', places[0]), ...reload]
      return (
        width === 2 &&
        places.every(isDirect) && [op('lda', first), op('dec', places[1], { guard: 'bne' }), op('dec', places[0])]
      )
    },
  )
}

/** These need each byte's load and store to be in place, so they come before the tracking of values. */
export const stepRules: readonly Rule[] = [
  step(4),
  step(2),
  step(1),
  rule('lda adc|sbc sta', ({ operands: [from, by, to], ops, dead }) => {
    if (!sameOperand(from, to) || !isModifiable(to) || accessOf(to) === 'volatile' || !dead(A, C, N, Z, V)) return false
    const adds = ops[1].mnemonic === 'adc'
    if (adds && numberOf(by) === 0) return [op('inc', to, { guard: 'bcc' })]
    return numberOf(by) === (adds ? 0xff : 0) && [op('dec', to, { guard: 'bcs' })]
  }),
]

const isOther = (operand: Operand, temporary: Operand) =>
  !sameOperand(operand, temporary) && !addressCells(operand).includes(cellOf(temporary) ?? -1)

export const generalRules: readonly Rule[] = [
  rule('lda asl|lsr|rol|ror sta', ({ operands: [from, own, to], ops, dead }) => {
    const fits = !own && sameOperand(from, to) && isModifiable(to) && accessOf(to) !== 'volatile' && dead(A)
    return fits && [op(ops[1].mnemonic, to)]
  }),
  // What is in A already can be the left operand instead of being put aside.
  rule('sta lda and|ora|eor|adc|cmp', ({ operands: [aside, other, used], ops, lastDies, dead }) => {
    const commutes = ops[2].mnemonic !== 'cmp' || dead(A, C, N)
    return lastDies && commutes && sameOperand(aside, used) && isOther(other, aside) && [op(ops[2].mnemonic, other)]
  }),
  rule('sta lda clc adc', ({ operands: [aside, other, , used], ops, lastDies }) => {
    return lastDies && sameOperand(aside, used) && isOther(other, aside) && [ops[2], op('adc', other)]
  }),
  rule('sta lda sec sbc', ({ operands: [aside, other, , used], ops, lastDies }) => {
    const fits = lastDies && sameOperand(aside, used) && isOther(other, aside)
    return fits && [op('eor', immediate(0xff)), ops[2], op('adc', other)]
  }),
  rule('inc|dec|asl|lsr|rol|ror lda', ({ operands: [changed, read], ops, dead }) => {
    return sameOperand(changed, read) && accessOf(read) === 'plain' && dead(A) && [ops[0]]
  }),
]

function rulesFor(name: 'x' | 'y'): Rule[] {
  const register = name === 'x' ? X : Y
  const toA = `t${name}a`
  const fromA = `ta${name}`
  return [
    rule(`${toA} cmp`, ({ operands: [, other], dead }) => isDirect(other) && dead(A) && [op(`cp${name}`, other)]),
    rule(`${toA} sta`, ({ operands: [, to], dead }) => isDirect(to) && dead(A, N, Z) && [op(`st${name}`, to)]),
    rule(`lda ${fromA}`, ({ operands: [from], dead }) => {
      return from.kind !== 'indirect' && !addressCells(from).includes(register) && dead(A) && [op(`ld${name}`, from)]
    }),
    rule(`in${name}|de${name}|ld${name} ${toA}`, ({ ops, dead }) => dead(A) && [ops[0]]),
    rule(`${toA} clc adc ${fromA}`, ({ operands: [, , by], dead }) => {
      const amount = ((numberOf(by) ?? 0x80) << 24) >> 24
      const fits = amount !== 0 && Math.abs(amount) <= 3 && dead(A, C, V)
      return fits && Array.from({ length: Math.abs(amount) }, () => op(`${amount > 0 ? 'in' : 'de'}${name}`))
    }),
    rule(`lda st${name} and|ora|eor|adc|cmp`, ({ operands: [other, aside, used], ops, lastDies, dead }) => {
      const commutes = ops[2].mnemonic !== 'cmp' || dead(A, C, N)
      return lastDies && commutes && sameOperand(aside, used) && [op(toA), op(ops[2].mnemonic, other)]
    }),
    rule(`lda clc st${name} adc`, ({ operands: [other, , aside, used], ops, lastDies }) => {
      return lastDies && sameOperand(aside, used) && [op(toA), ops[1], op('adc', other)]
    }),
  ]
}

/** For when X and Y have been assigned. */
export const lateRules: readonly Rule[] = [...stepRules, ...generalRules, ...rulesFor('x'), ...rulesFor('y')]

function fits({ pattern }: Rule, ops: readonly Op[], start: number): boolean {
  if (start + pattern.length > ops.length) return false
  for (let index = 0; index < pattern.length; index++) {
    const { mnemonic, details } = ops[start + index]
    if (!pattern[index].includes(mnemonic) || details.guard) return false
  }
  return true
}

const byFirst = new WeakMap<readonly Rule[], Map<string, Rule[]>>()

function indexed(rules: readonly Rule[]): Map<string, Rule[]> {
  const index = byFirst.get(rules) ?? new Map<string, Rule[]>()
  if (index.size === 0)
    for (const each of rules) for (const first of each.pattern[0]) index.set(first, [...(index.get(first) ?? []), each])
  byFirst.set(rules, index)
  return index
}

export function peephole(code: Code, rules: readonly Rule[]): boolean {
  const liveness = new Liveness(code)
  const index = indexed(rules)
  let changed = false
  for (const block of code.blocks) {
    if (block.ops.length < 3) continue
    const { ops } = block
    const live = new Uint8Array(ops.length)
    const dies = new Uint8Array(ops.length)
    liveness.walk(block, ({ operand }, cells, at) => {
      live[at] = cells.registers
      dies[at] = +(operand?.kind === 'cell' && !cells.has(operand.cell))
    })
    const result: Op[] = []
    for (let start = 0; start < ops.length; ) {
      let better: Op[] | false = false
      for (const each of index.get(ops[start].mnemonic) ?? []) {
        if (!fits(each, ops, start)) continue
        const last = start + each.pattern.length - 1
        const matched = ops.slice(start, last + 1)
        better = each.rewrite({
          ops: matched,
          operands: matched.map(({ operand }) => operand as Operand),
          previous: result.at(-1),
          dead: (...cells) => cells.every((cell) => !(live[last] & (1 << cell))),
          lastDies: dies[last] === 1,
        })
        if (!better) continue
        result.push(...better)
        start = last + 1
        changed = true
        break
      }
      if (!better) result.push(ops[start++])
    }
    block.ops = result
  }
  return changed
}
