import type { Mode } from '../../isa/opcodes.ts'
import type { Cpu } from './cpu.ts'

type Addressing = (cpu: Cpu) => number

function absolute(cpu: Cpu): number {
  return cpu.fetch() | (cpu.fetch() << 8)
}

function nextByte(cpu: Cpu): number {
  const address = cpu.pc
  cpu.pc = (address + 1) & 0xffff
  return address
}

function noOperand(cpu: Cpu): number {
  cpu.read(cpu.pc)
  return 0
}

function zeroPageIndexed(cpu: Cpu, index: number): number {
  const base = cpu.fetch()
  cpu.idle()
  return (base + index) & 0xff
}

function pointerAt(cpu: Cpu, zeroPage: number): number {
  return cpu.read(zeroPage) | (cpu.read((zeroPage + 1) & 0xff) << 8)
}

/** The CPU reads before it has carried into the high byte, and reads again if there was a carry. */
function indexForRead(cpu: Cpu, base: number, index: number): number {
  const address = (base + index) & 0xffff
  if ((address ^ base) & 0x100) cpu.read((address - 0x100) & 0xffff)
  return address
}

/** A write cannot be taken back, so the early read is always spent. */
function indexForWrite(cpu: Cpu, base: number, index: number): number {
  cpu.read((base & 0xff00) | ((base + index) & 0xff))
  return (base + index) & 0xffff
}

/** Each mode makes every access before the operand's own, and gives the operand's address. */
export const readModes: Record<Mode, Addressing> = {
  implied: noOperand,
  accumulator: noOperand,
  immediate: nextByte,
  relative: (cpu) => (cpu.fetch() << 24) >> 24,
  zeroPage: (cpu) => cpu.fetch(),
  zeroPageX: (cpu) => zeroPageIndexed(cpu, cpu.x),
  zeroPageY: (cpu) => zeroPageIndexed(cpu, cpu.y),
  absolute,
  absoluteX: (cpu) => indexForRead(cpu, absolute(cpu), cpu.x),
  absoluteY: (cpu) => indexForRead(cpu, absolute(cpu), cpu.y),
  indirectX: (cpu) => pointerAt(cpu, zeroPageIndexed(cpu, cpu.x)),
  indirectY: (cpu) => indexForRead(cpu, pointerAt(cpu, cpu.fetch()), cpu.y),
  indirect(cpu) {
    const pointer = absolute(cpu)
    // The pointer's high byte comes from the same page.
    return cpu.read(pointer) | (cpu.read((pointer & 0xff00) | ((pointer + 1) & 0xff)) << 8)
  },
}

export const writeModes: Record<Mode, Addressing> = {
  ...readModes,
  absoluteX: (cpu) => indexForWrite(cpu, absolute(cpu), cpu.x),
  absoluteY: (cpu) => indexForWrite(cpu, absolute(cpu), cpu.y),
  indirectY: (cpu) => indexForWrite(cpu, pointerAt(cpu, cpu.fetch()), cpu.y),
}
