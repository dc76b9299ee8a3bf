import { basicErrors } from '../../machine/basic/float.ts'
import { FloatLibrary, floatRoutineNames } from '../../machine/basic/float-library.ts'
import { type Routines, Service } from './service.ts'

/** The maths library's entries in BASIC's bank, three bytes apart. */
export const mathsStart = 0xfe00
export const mathsTable = floatRoutineNames.slice(0, floatRoutineNames.indexOf('POLY') + 1)

const layout = { fac: 0xc3, arg: 0xca, seed: 0x3ce, address: 0xd4, trustsCaller: false }

export class Maths extends Service {
  routines(): Routines {
    const { board, cpu } = this
    const library = new FloatLibrary(board, layout)
    const call = (name: string) => () => {
      const error = library.run(name)
      if (error) board.stop(cpu.pc, `the program ends in BASIC's error ${basicErrors[error]}`)
    }
    return Object.fromEntries(mathsTable.map((name) => [name, call(name)]))
  }
}
