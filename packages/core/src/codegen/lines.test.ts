import { expect, test } from 'vitest'
import { relaxBranches, toLabel } from './lines.ts'

const space = (size) => ({ kind: 'space', size })
const label = (name) => ({ kind: 'label', name })
const relaxed = (...lines) => relaxBranches(lines).flatMap(({ mnemonic }) => mnemonic ?? [])

test('a branch reaches 127 bytes forward and 128 back, and beyond that hops over a jump', () => {
  expect(relaxed(toLabel('beq', 'a'), space(127), label('a'))).toEqual(['beq'])
  expect(relaxed(toLabel('beq', 'a'), space(128), label('a'))).toEqual(['bne', 'jmp'])
  expect(relaxed(label('a'), space(126), toLabel('bcc', 'a'))).toEqual(['bcc'])
  expect(relaxed(label('a'), space(127), toLabel('bcc', 'a'))).toEqual(['bcs', 'jmp'])
})

test('a branch that grows can put another out of reach', () => {
  const lines = [toLabel('beq', 'a'), toLabel('bmi', 'b'), space(123), label('a'), space(9), label('b')]
  expect(relaxed(...lines)).toEqual(['bne', 'jmp', 'bpl', 'jmp'])
})
