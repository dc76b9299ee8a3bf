/** Puts a test's program on the machine of its target. */
import type { Processor } from '../machine/computer.ts'
import type { SimHost } from '../machine/simulator.ts'
import { loadedSimulators, loadedSystems } from '../platforms/loaded-systems.ts'
import { hasSimulator, hasSystem, type SimulatorName, type SystemName } from '../platforms/systems.ts'
import type { Program } from '../project/program.ts'
import { suggestion } from '../source/near-name.ts'

export interface Started<Machine = Processor> {
  readonly machine: Machine
  output(): string
}

const Descriptor = { input: 0, output: 1, error: 2 } as const

export function checkTarget(target: string): asserts target is SystemName | SimulatorName {
  if (hasSystem(target) || hasSimulator(target)) return
  const names = [...Object.keys(loadedSystems), ...Object.keys(loadedSimulators)]
  const advice = suggestion(target, names) || `; ${names.join(', ')} have one`
  throw new TypeError(`there is no machine for the target '${target}'${advice}`)
}

/** It has no files, and its standard input is empty. */
function recordingHost(written: Uint8Array[]): SimHost {
  return {
    open: () => -1,
    close: (descriptor) => (descriptor <= Descriptor.error ? 0 : -1),
    read: (descriptor) => (descriptor === Descriptor.input ? 0 : -1),
    write(descriptor, bytes) {
      if (descriptor !== Descriptor.output && descriptor !== Descriptor.error) return -1
      written.push(bytes)
      return bytes.length
    },
  }
}

export function start(program: Program, options: Record<string, unknown>): Started {
  const { name, target, bytes } = program
  checkTarget(target)
  const known = hasSystem(target) ? Object.keys(loadedSystems[target].options) : []
  const unknown = Object.keys(options).find((option) => !known.includes(option))
  if (unknown) throw new TypeError(`the machine for ${target} has no option '${unknown}'${suggestion(unknown, known)}`)
  if (hasSystem(target)) {
    const machine = loadedSystems[target].create(program, options)
    return { machine, output: () => machine.screenText() }
  }
  const written: Uint8Array[] = []
  const machine = loadedSimulators[target].spawn(bytes, recordingHost(written), [name])
  return { machine, output: () => Buffer.concat(written).toString() }
}
