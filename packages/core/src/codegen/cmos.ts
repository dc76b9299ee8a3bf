/** What the 65C02 can do in fewer instructions. These rules run last, when every operand has its place. */
import { C, V, X } from './cells.ts'
import { type Code, op } from './code.ts'
import { isZero, numberOf } from './operands.ts'
import { peephole, type Rule, rule } from './peephole.ts'

const rules: readonly Rule[] = [
  rule('clc adc', ({ operands: [, by], dead }) => {
    const mnemonic = numberOf(by) === 1 ? 'inc' : numberOf(by) === 0xff ? 'dec' : undefined
    return mnemonic !== undefined && dead(C, V) && [op(mnemonic)]
  }),
  // The load stays for what else may want it, and goes as dead code if nothing does.
  rule('lda sta', ({ operands: [value, to], ops }) => {
    const fits = isZero(value) && (to.kind === 'cell' || (to.kind === 'memory' && (to.index ?? X) === X))
    return fits && [op('stz', to), ops[0]]
  }),
]

const mostRounds = 8

export function useCmosInstructions(code: Code): void {
  for (let round = 0; round < mostRounds && peephole(code, rules); round++);
}
