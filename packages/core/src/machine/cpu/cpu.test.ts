import { expect, test } from 'vitest'
import { opcodes } from '../../isa/opcodes.ts'
import { wdc65c02 } from './cmos.ts'
import { unmapped } from './cpu.ts'
import { FlatBus } from './flat-bus.ts'
import { nmos } from './instruction-sets.ts'

function load(...code) {
  const bus = new FlatBus(nmos)
  bus.bytes.fill(0xea, 0x200, 0xa00).set(code, 0x200)
  bus.bytes.set([0x00, 0x09, 0, 0, 0x00, 0x08], 0xfffa)
  bus.cpu.pc = 0x200
  return bus
}

function steps(cpu, count) {
  for (let step = 0; step < count; step++) cpu.step()
}

test('every opcode takes the cycles that the opcode table gives it', () => {
  for (const { code, mnemonic, mode, cycles } of opcodes.filter((it) => it.mode !== 'relative')) {
    const { cpu } = load(code, 0x10, 0x20)
    cpu.step()
    expect(cpu.cycle, `${mnemonic} ${mode}`).toBe(cycles)
  }
})

test('a branch costs one more cycle when taken, and two across a page', () => {
  const cycles = [
    [0xf0, 2],
    [0xd0, 2],
    [0xd0, 0x80],
  ].map((code) => {
    const { cpu } = load(...code)
    cpu.step()
    return cpu.cycle
  })
  expect(cycles).toEqual([2, 3, 4])
})

test('an indexed read-modify-write reads the uncarried address, then writes twice', () => {
  const bus = load(0xfe, 0xff, 0x30)
  const accesses = []
  bus.readMap.fill(unmapped, 0x30, 0x32)
  bus.writeMap.fill(unmapped, 0x30, 0x32)
  bus.read = (address) => accesses.push([bus.cpu.cycle, address]) && 7
  bus.write = (address, value) => accesses.push([bus.cpu.cycle, address, value])
  bus.cpu.x = 2
  bus.cpu.step()
  expect(accesses).toEqual([
    [3, 0x3001],
    [4, 0x3101],
    [5, 0x3101, 7],
    [6, 0x3101, 8],
  ])
})

test('decimal 99 + 1 gives 0 with carry, but with the NMOS flags: N set and Z clear', () => {
  const { cpu } = load(0xf8, 0xa9, 0x99, 0x69, 0x01)
  steps(cpu, 3)
  expect([cpu.a, cpu.status & 0x83]).toEqual([0, 0x81])
})

test('a pending IRQ waits for one instruction after CLI', () => {
  const { cpu } = load(0x58)
  cpu.setIrq(true, 0)
  steps(cpu, 3)
  expect([cpu.pc, cpu.cycle]).toEqual([0x800, 11])
  expect(cpu.callStack()).toEqual([{ kind: 'interrupt', stackAddress: 0x1fc, returnAddress: 0x202 }])
})

test('a taken branch within a page lets an IRQ wait one more instruction', () => {
  const { cpu } = load(0xd0, 0x00)
  cpu.interruptMask = 0
  cpu.setIrq(true, 1)
  steps(cpu, 2)
  expect(cpu.pc).toBe(0x203)
})

test('an NMI during BRK takes over its vector', () => {
  const { cpu, bytes } = load(0x00)
  cpu.triggerNmi(2)
  cpu.step()
  expect([cpu.pc, bytes[0x1fb] & 0x10]).toEqual([0x900, 0x10])
})

test('the call stack tells return addresses from pushed data', () => {
  const { cpu } = load(0x20, 0x04, 0x02, 0xea, 0x48, 0x48, 0x20, 0x09, 0x02, 0x68, 0x68, 0x48, 0x48)
  const outer = { kind: 'call', stackAddress: 0x1fc, returnAddress: 0x203 }
  steps(cpu, 4)
  expect(cpu.callStack()).toEqual([{ kind: 'call', stackAddress: 0x1f8, returnAddress: 0x209 }, outer])
  steps(cpu, 4)
  expect(cpu.callStack()).toEqual([outer])
})

test.for([
  ['NOP', 0xea, 0, 1, true],
  ['CLI', 0x58, 1, 1, true],
  ['SEI', 0x78, 0, 1, false],
  ['a taken branch', 0xd0, 0, 2, false],
])('an IRQ that comes while the last cycle of %s waits for the bus', ([, opcode, mask, lastCycle, taken]) => {
  const bus = load(opcode, 0x18)
  const { cpu } = bus
  cpu.interruptMask = mask
  cpu.horizon = lastCycle
  bus.awaitBus = () => {
    cpu.cycle += 40
    cpu.horizon = 1000
    cpu.setIrq(true, 10)
  }
  steps(cpu, 2)
  expect(cpu.pc === 0x800).toBe(taken)
})

test.for([
  ['lda ($10)', [0xb2, 0x10], 5, { a: 0x5a }],
  ['jmp ($02FF), across a page', [0x6c, 0xff, 0x02], 6, { pc: 0x1234 }],
  ['jmp ($02FD,x)', [0x7c, 0xfd, 0x02], 6, { pc: 0x1234 }],
  ['inc a', [0x1a], 2, { a: 0x9a }],
  ['bit #0', [0x89, 0], 2, { status: 0x26 }],
  ['bbs0 $11', [0x8f, 0x11, 0x10], 6, { pc: 0x213 }],
  ['asl $0400,x', [0x1e, 0x00, 0x04], 6, { pc: 0x203 }],
  ['sed, adc #1', [0xf8, 0x69, 0x01], 5, { a: 0, status: 0x2f }],
  ['an unassigned opcode', [0x03], 1, { pc: 0x201 }],
])('the 65C02 runs %s', ([, code, cycles, expected]) => {
  const { cpu, bytes } = new FlatBus(wdc65c02)
  bytes.set(code, 0x200)
  bytes.set([0x01, 0x03], 0x10)
  bytes.set([0x34, 0x12, 0x5a], 0x2ff)
  Object.assign(cpu, { pc: 0x200, a: 0x99, x: 2 })
  cpu.run(cycles)
  expect(cpu.cycle).toBe(cycles)
  for (const [register, value] of Object.entries(expected)) expect(cpu[register], register).toBe(value)
})
