import { SharedState } from '../state.ts'

/** Follows all that a CPU does. Only the hot patcher has one, so a built page pays nothing for it. */
export interface Observer {
  /** An instruction's operand has been found at `address`, and is about to be used. For JSR, only its low byte has. */
  instruction(opcode: number, address: number): void
  /** The program counter and the status are about to be pushed. */
  interrupt(): void
  /** The host has done something in the CPU's place. These were the registers before it did. */
  hosted(a: number, x: number, y: number): void
  /** Another chip reads or writes memory. */
  transfer(address: number, isWrite: boolean): void
  /** Its part of a snapshot, which nothing may change later. */
  save(): unknown
  /** Gets nothing from a snapshot that was taken with no observer. */
  load(saved: unknown): void
}

/** Puts an observer's state in the snapshots of its CPU. */
export class ObserverSocket extends SharedState<unknown> {
  observer: Observer | undefined

  save(): unknown {
    return this.observer?.save()
  }

  load(saved: unknown): void {
    this.observer?.load(saved)
  }
}
