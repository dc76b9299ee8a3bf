import { type Opcode, opcodes } from '../../isa/opcodes.ts'
import { readModes, writeModes } from './addressing.ts'
import type { InstructionSet } from './cpu.ts'
import { otherOperations, writeOperations } from './operations.ts'

function decode(table: readonly Opcode[]): InstructionSet {
  return {
    modes: table.map(({ mnemonic, mode }) => {
      // JSR fetches the low byte of its target, pushes, and only then fetches the high byte.
      if (mnemonic === 'jsr') return readModes.zeroPage
      return (mnemonic in writeOperations ? writeModes : readModes)[mode]
    }),
    operations: table.map(
      ({ mnemonic, mode }) =>
        otherOperations[`${mnemonic} ${mode}`] ?? otherOperations[mnemonic] ?? writeOperations[mnemonic],
    ),
  }
}

/** All 256 opcodes of the NMOS 6502 and 6510. */
export const nmos = decode(opcodes)

/** The data sheet's instructions. Every other opcode jams. */
export const documentedNmos = decode(
  opcodes.map((opcode) => (opcode.documented ? opcode : { ...opcode, mnemonic: 'jam', mode: 'implied' })),
)
