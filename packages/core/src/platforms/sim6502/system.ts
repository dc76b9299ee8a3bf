import type { Simulator } from '../../machine/simulator.ts'
import { isSimBinary, Sim6502 } from './sim6502.ts'

const simulator: Simulator = {
  claims: isSimBinary,
  spawn: (file, host, args) => new Sim6502(file, host, args),
}

export default simulator
