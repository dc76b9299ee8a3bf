import type { Cpu } from './cpu.ts'

function addBinary(cpu: Cpu, value: number): void {
  const sum = cpu.a + value + cpu.carry
  cpu.overflow = ((cpu.a ^ sum) & (value ^ sum) & 0x80) >> 7
  cpu.carry = sum >> 8
  cpu.a = cpu.result = sum & 0xff
}

/** Z comes from the binary sum; N and V from the sum with only its low digit corrected. */
function addDecimal(cpu: Cpu, value: number): void {
  let low = (cpu.a & 0x0f) + (value & 0x0f) + cpu.carry
  if (low > 9) low = ((low + 6) & 0x0f) + 0x10
  let sum = (cpu.a & 0xf0) + (value & 0xf0) + low
  cpu.result = ((sum & 0x80) << 8) | ((cpu.a + value + cpu.carry) & 0xff ? 1 : 0)
  cpu.overflow = ((cpu.a ^ sum) & (value ^ sum) & 0x80) >> 7
  if (sum >= 0xa0) sum += 0x60
  cpu.carry = sum > 0xff ? 1 : 0
  cpu.a = sum & 0xff
}

/** All flags are those of the binary difference. */
function subtractDecimal(cpu: Cpu, value: number): void {
  let low = (cpu.a & 0x0f) - (value & 0x0f) + cpu.carry - 1
  if (low < 0) low = ((low - 6) & 0x0f) - 0x10
  const difference = (cpu.a & 0xf0) - (value & 0xf0) + low
  addBinary(cpu, value ^ 0xff)
  cpu.a = (difference < 0 ? difference - 0x60 : difference) & 0xff
}

export function add(cpu: Cpu, value: number): void {
  if (cpu.decimal) addDecimal(cpu, value)
  else addBinary(cpu, value)
}

export function subtract(cpu: Cpu, value: number): void {
  if (cpu.decimal) subtractDecimal(cpu, value)
  else addBinary(cpu, value ^ 0xff)
}

export function compare(cpu: Cpu, register: number, value: number): void {
  cpu.carry = register >= value ? 1 : 0
  cpu.result = (register - value) & 0xff
}

export function shiftLeft(cpu: Cpu, value: number, carryIn: number): number {
  cpu.carry = value >> 7
  cpu.result = ((value << 1) & 0xff) | carryIn
  return cpu.result
}

export function shiftRight(cpu: Cpu, value: number, carryIn: number): number {
  cpu.carry = value & 1
  cpu.result = (value >> 1) | (carryIn << 7)
  return cpu.result
}

export function increment(cpu: Cpu, value: number, by: number): number {
  cpu.result = (value + by) & 0xff
  return cpu.result
}

/** ARR: AND, then ROR, with the adder's flags and its decimal correction showing through. */
export function andRotate(cpu: Cpu, operand: number): void {
  const value = cpu.a & operand
  let rotated = shiftRight(cpu, value, cpu.carry)
  cpu.overflow = ((rotated ^ value) >> 6) & 1
  cpu.carry = value >> 7
  if (cpu.decimal) {
    if ((value & 0x0f) + (value & 0x01) > 5) rotated = (rotated & 0xf0) | ((rotated + 6) & 0x0f)
    cpu.carry = (value & 0xf0) + (value & 0x10) > 0x50 ? 1 : 0
    if (cpu.carry) rotated += 0x60
  }
  cpu.a = rotated & 0xff
}
