import type { Cpu } from '../../machine/cpu/cpu.ts'
import type { Mode, Operation } from './decode.ts'

/**
 * Runs the common instructions on plain RAM, a whole one at a time and with the registers in locals. It returns after
 * `limit` cycles, at an address of `end` or above, or at an opcode that `table` leaves out. It has no decimal mode and
 * no interrupts, and keeps no stack tags. `end` must leave room for an instruction below $10000.
 */
export function runFast(cpu: Cpu, memory: Uint8Array, table: Int32Array, limit: number, end: number): void {
  let { a, x, y, s, pc, carry, overflow, result, instructionAddress } = cpu
  let cycles = 0
  while (cycles < limit && pc < end) {
    const entry = table[memory[pc]]
    if (entry === (0 satisfies Operation['none'])) break
    let address = 0
    let value = 0
    instructionAddress = pc
    cycles += (entry >> 16) & 0xff
    switch ((entry >> 8) & 0xff) {
      case 0 satisfies Mode['implied']:
        pc += 1
        break
      case 1 satisfies Mode['immediate']:
        address = pc + 1
        pc += 2
        break
      case 2 satisfies Mode['zeroPage']:
        address = memory[pc + 1]
        pc += 2
        break
      case 3 satisfies Mode['zeroPageX']:
        address = (memory[pc + 1] + x) & 0xff
        pc += 2
        break
      case 4 satisfies Mode['zeroPageY']:
        address = (memory[pc + 1] + y) & 0xff
        pc += 2
        break
      case 5 satisfies Mode['absolute']:
        address = memory[pc + 1] | (memory[pc + 2] << 8)
        pc += 3
        break
      case 6 satisfies Mode['absoluteX']:
        address = memory[pc + 1] + x
        cycles += (address >> 8) & (entry >> 24)
        address = (address + (memory[pc + 2] << 8)) & 0xffff
        pc += 3
        break
      case 7 satisfies Mode['absoluteY']:
        address = memory[pc + 1] + y
        cycles += (address >> 8) & (entry >> 24)
        address = (address + (memory[pc + 2] << 8)) & 0xffff
        pc += 3
        break
      case 8 satisfies Mode['indirectX']:
        value = (memory[pc + 1] + x) & 0xff
        address = memory[value] | (memory[(value + 1) & 0xff] << 8)
        pc += 2
        break
      case 9 satisfies Mode['indirectY']:
        value = memory[pc + 1]
        address = memory[value] + y
        cycles += (address >> 8) & (entry >> 24)
        address = (address + (memory[(value + 1) & 0xff] << 8)) & 0xffff
        pc += 2
        break
      case 10 satisfies Mode['zeroPageIndirect']:
        value = memory[pc + 1]
        address = memory[value] | (memory[(value + 1) & 0xff] << 8)
        pc += 2
        break
      case 11 satisfies Mode['indirect']:
        value = memory[pc + 1] | (memory[pc + 2] << 8)
        address = memory[value] | (memory[(value & 0xff00) | ((value + 1) & 0xff)] << 8)
        break
    }
    // Only a branch that is taken gets past this switch.
    switch (entry & 0xff) {
      case 1 satisfies Operation['lda']:
        a = result = memory[address]
        continue
      case 2 satisfies Operation['ldx']:
        x = result = memory[address]
        continue
      case 3 satisfies Operation['ldy']:
        y = result = memory[address]
        continue
      case 4 satisfies Operation['sta']:
        memory[address] = a
        continue
      case 5 satisfies Operation['stx']:
        memory[address] = x
        continue
      case 6 satisfies Operation['sty']:
        memory[address] = y
        continue
      case 7 satisfies Operation['stz']:
        memory[address] = 0
        continue
      case 8 satisfies Operation['ora']:
        a = result = a | memory[address]
        continue
      case 9 satisfies Operation['and']:
        a = result = a & memory[address]
        continue
      case 10 satisfies Operation['eor']:
        a = result = a ^ memory[address]
        continue
      case 11 satisfies Operation['adc']:
        value = memory[address]
        result = a + value + carry
        overflow = ((a ^ result) & (value ^ result) & 0x80) >> 7
        carry = result >> 8
        a = result &= 0xff
        continue
      case 12 satisfies Operation['sbc']:
        value = memory[address] ^ 0xff
        result = a + value + carry
        overflow = ((a ^ result) & (value ^ result) & 0x80) >> 7
        carry = result >> 8
        a = result &= 0xff
        continue
      case 13 satisfies Operation['cmp']:
        value = a + 0x100 - memory[address]
        carry = value >> 8
        result = value & 0xff
        continue
      case 14 satisfies Operation['cpx']:
        value = x + 0x100 - memory[address]
        carry = value >> 8
        result = value & 0xff
        continue
      case 15 satisfies Operation['cpy']:
        value = y + 0x100 - memory[address]
        carry = value >> 8
        result = value & 0xff
        continue
      case 16 satisfies Operation['bit']:
        result = ((memory[address] & 0x80) << 8) | (memory[address] & a)
        overflow = (memory[address] >> 6) & 1
        continue
      case 17 satisfies Operation['asl']:
        carry = memory[address] >> 7
        memory[address] = result = (memory[address] << 1) & 0xff
        continue
      case 18 satisfies Operation['lsr']:
        carry = memory[address] & 1
        memory[address] = result = memory[address] >> 1
        continue
      case 19 satisfies Operation['rol']:
        value = (memory[address] << 1) | carry
        carry = value >> 8
        memory[address] = result = value & 0xff
        continue
      case 20 satisfies Operation['ror']:
        value = memory[address] | (carry << 8)
        carry = value & 1
        memory[address] = result = value >> 1
        continue
      case 21 satisfies Operation['inc']:
        memory[address] = result = (memory[address] + 1) & 0xff
        continue
      case 22 satisfies Operation['dec']:
        memory[address] = result = (memory[address] - 1) & 0xff
        continue
      case 23 satisfies Operation['aslA']:
        carry = a >> 7
        a = result = (a << 1) & 0xff
        continue
      case 24 satisfies Operation['lsrA']:
        carry = a & 1
        a = result = a >> 1
        continue
      case 25 satisfies Operation['rolA']:
        value = (a << 1) | carry
        carry = value >> 8
        a = result = value & 0xff
        continue
      case 26 satisfies Operation['rorA']:
        value = a | (carry << 8)
        carry = value & 1
        a = result = value >> 1
        continue
      case 27 satisfies Operation['incA']:
        a = result = (a + 1) & 0xff
        continue
      case 28 satisfies Operation['decA']:
        a = result = (a - 1) & 0xff
        continue
      case 29 satisfies Operation['inx']:
        x = result = (x + 1) & 0xff
        continue
      case 30 satisfies Operation['iny']:
        y = result = (y + 1) & 0xff
        continue
      case 31 satisfies Operation['dex']:
        x = result = (x - 1) & 0xff
        continue
      case 32 satisfies Operation['dey']:
        y = result = (y - 1) & 0xff
        continue
      case 33 satisfies Operation['tax']:
        x = result = a
        continue
      case 34 satisfies Operation['tay']:
        y = result = a
        continue
      case 35 satisfies Operation['txa']:
        a = result = x
        continue
      case 36 satisfies Operation['tya']:
        a = result = y
        continue
      case 37 satisfies Operation['tsx']:
        x = result = s
        continue
      case 38 satisfies Operation['txs']:
        s = x
        continue
      case 39 satisfies Operation['clc']:
        carry = 0
        continue
      case 40 satisfies Operation['sec']:
        carry = 1
        continue
      case 41 satisfies Operation['nop']:
        continue
      case 42 satisfies Operation['pha']:
        memory[0x100 | s] = a
        s = (s - 1) & 0xff
        continue
      case 43 satisfies Operation['phx']:
        memory[0x100 | s] = x
        s = (s - 1) & 0xff
        continue
      case 44 satisfies Operation['phy']:
        memory[0x100 | s] = y
        s = (s - 1) & 0xff
        continue
      case 45 satisfies Operation['pla']:
        s = (s + 1) & 0xff
        a = result = memory[0x100 | s]
        continue
      case 46 satisfies Operation['plx']:
        s = (s + 1) & 0xff
        x = result = memory[0x100 | s]
        continue
      case 47 satisfies Operation['ply']:
        s = (s + 1) & 0xff
        y = result = memory[0x100 | s]
        continue
      case 48 satisfies Operation['jmp']:
        pc = address
        continue
      case 49 satisfies Operation['jsr']:
        memory[0x100 | s] = (pc - 1) >> 8
        memory[0x100 | ((s - 1) & 0xff)] = pc - 1
        s = (s - 2) & 0xff
        // The high byte is fetched after the pushes.
        pc = (address & 0xff) | (memory[pc - 1] << 8)
        continue
      case 50 satisfies Operation['rts']:
        pc = ((memory[0x100 | ((s + 1) & 0xff)] | (memory[0x100 | ((s + 2) & 0xff)] << 8)) + 1) & 0xffff
        s = (s + 2) & 0xff
        continue
      case 51 satisfies Operation['bpl']:
        if (result & 0x8080) continue
        break
      case 52 satisfies Operation['bmi']:
        if (!(result & 0x8080)) continue
        break
      case 53 satisfies Operation['bne']:
        if (!(result & 0xff)) continue
        break
      case 54 satisfies Operation['beq']:
        if (result & 0xff) continue
        break
      case 55 satisfies Operation['bcc']:
        if (carry) continue
        break
      case 56 satisfies Operation['bcs']:
        if (!carry) continue
        break
      case 57 satisfies Operation['bvc']:
        if (overflow) continue
        break
      case 58 satisfies Operation['bvs']:
        if (!overflow) continue
        break
      case 59 satisfies Operation['bra']:
        break
    }
    address = (pc + ((memory[address] << 24) >> 24)) & 0xffff
    cycles += 1 + (((address ^ pc) >> 8) & 1)
    pc = address
  }
  cpu.a = a
  cpu.x = x
  cpu.y = y
  cpu.s = s
  cpu.pc = pc
  cpu.carry = carry
  cpu.overflow = overflow
  cpu.result = result
  cpu.instructionAddress = instructionAddress
  cpu.cycle += cycles
}
