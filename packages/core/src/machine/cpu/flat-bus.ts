import { type Bus, Cpu, type InstructionSet } from './cpu.ts'

/** A CPU with 64 KB of RAM and nothing else. */
export class FlatBus implements Bus {
  readonly bytes = new Uint8Array(0x10000)
  readonly readMap = Int32Array.from({ length: 256 }, (_, page) => page << 8)
  readonly writeMap = this.readMap.slice()
  readonly cpu: Cpu
  jammed = false

  constructor(instructions: InstructionSet) {
    this.cpu = new Cpu(this, instructions)
  }

  read(address: number): number {
    return this.bytes[address]
  }

  write(address: number, value: number): void {
    this.bytes[address] = value
  }

  catchUp(): void {}

  awaitBus(): void {}

  trap(_address: number): boolean {
    return false
  }

  jam(): void {
    this.jammed = true
    this.cpu.deadline = 0
  }
}
