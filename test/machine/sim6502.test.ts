import { expect, test } from 'vitest'
import { Sim6502 } from '../../packages/core/src/platforms/sim6502/sim6502.ts'
import { seeded } from './support.ts'

const stateOf = ({ cpu: { a, x, y, s, pc, status, cycle }, jammed }) => [a, x, y, s, pc, status, cycle, jammed].join()
const edges = [0, 1, 0x7f, 0x80, 0xfe, 0xff]

test.for([
  ['6502', 0],
  ['65C02', 1],
  ['6502 with undocumented opcodes', 2],
])('on the %s, the fast loop equals the cycle-exact CPU in results and cycles', ([, type]) => {
  const random = seeded(type + 1)
  const byte = () => (random(3) ? random(256) : edges[random(edges.length)])
  const memory = Uint8Array.from({ length: 0x10000 }, byte)
  const file = Uint8Array.from([...Buffer.from('sim65'), 2, type, 0, 0, 2, 0, 2])
  const pair = [new Sim6502(file, {}), new Sim6502(file, {})]
  const [fast, exact] = pair
  for (const { bytes, cpu } of pair) {
    bytes.set(memory)
    cpu.traps.fill(0)
  }
  // Every opcode comes first in turn, alone or with whatever follows it. Some run in the stack, which a call overwrites.
  for (let round = 0; round < 256 * 120; round++) {
    const pc = [random(0xfff0), 0x100 + random(256), (random(255) << 8) + 0xfd + random(3)][random(3)]
    const s = random(4) ? byte() : (pc + 2) & 0xff
    const registers = { a: byte(), x: byte(), y: byte(), s, pc, status: random(256) & (random(8) ? ~8 : 0xff) }
    const instruction = [round & 0xff, byte(), byte()]
    const until = fast.cycles + (random(4) ? 1 : 60)
    for (const machine of pair) {
      machine.bytes.set(instruction, pc)
      machine.jammed = false
      Object.assign(machine.cpu, registers)
    }
    fast.run(until)
    exact.cpu.run(until)
    if (stateOf(fast) !== stateOf(exact) || Buffer.compare(fast.bytes, exact.bytes) !== 0) {
      expect.fail(`${JSON.stringify({ instruction, registers })} gave ${stateOf(fast)}, not ${stateOf(exact)}`)
    }
  }
  expect(fast.cycles).toBeGreaterThan(100_000)
})
