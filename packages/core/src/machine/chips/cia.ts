import { never } from '../cpu/cpu.ts'
import { CiaClock } from './cia-clock.ts'
import { CiaTimer, TimerControl } from './cia-timer.ts'

export const CiaRegister = {
  portA: 0,
  portB: 1,
  directionA: 2,
  directionB: 3,
  timerA: 4,
  timerB: 6,
  clock: 8,
  serial: 12,
  interrupt: 13,
  controlA: 14,
  controlB: 15,
} as const

const Source = { timerA: 1, timerB: 2, alarm: 4, serial: 8 } as const
const ControlA = { countsPin: 0x20, serialOut: 0x40, mains50: 0x80 } as const
const ControlB = { countsPin: 0x20, countsTimerA: 0x40, setsAlarm: 0x80 } as const
const halfBitsPerByte = 16

/** The 6526 interface adapter: two ports, two timers, a clock and a shift register. Its CNT pin stays high. */
export class Cia {
  /** The last cycle that has run. */
  cycle = -1
  /** The first cycle in which the chip may interrupt. */
  nextEvent = never
  readonly ports = new Uint8Array(4)
  readonly timerA = new CiaTimer()
  readonly timerB = new CiaTimer()
  readonly clock = new CiaClock()
  nextMainsPulse = 0
  serialData = 0
  /** Timer A underflows until the byte being sent is out, and whether another waits. */
  serialCountdown = 0
  serialQueued = false
  flags = 0
  mask = 0
  /** The pin follows the flags a cycle later. */
  interruptDue = false
  interrupting = false

  readonly #mainsPeriod: number
  readonly #setInterrupt: (low: boolean, cycle: number) => void

  constructor(mainsPeriod: number, setInterrupt: (low: boolean, cycle: number) => void) {
    this.#mainsPeriod = mainsPeriod
    this.#setInterrupt = setInterrupt
  }

  /** The levels that the chip puts on a port. An input floats high. */
  get outputA(): number {
    return (this.ports[CiaRegister.portA] | ~this.ports[CiaRegister.directionA]) & 0xff
  }

  get outputB(): number {
    let levels = (this.ports[CiaRegister.portB] | ~this.ports[CiaRegister.directionB]) & 0xff
    if (this.timerA.control & TimerControl.output) levels = (levels & ~0x40) | (this.timerA.output ? 0x40 : 0)
    if (this.timerB.control & TimerControl.output) levels = (levels & ~0x80) | (this.timerB.output ? 0x80 : 0)
    return levels
  }

  runTo(cycle: number): void {
    while (this.cycle < cycle) {
      const quiet = Math.min(this.quietCycles(), cycle - this.cycle)
      if (quiet === 0) this.tick()
      else {
        this.timerA.skip(quiet)
        this.timerB.skip(quiet)
        this.cycle += quiet
      }
    }
    this.schedule()
  }

  /** Ports read as the chip drives them: the computer adds what pulls them low. */
  peek(register: number): number {
    if (register === CiaRegister.portA) return this.outputA
    if (register === CiaRegister.portB) return this.outputB
    if (register < CiaRegister.timerA) return this.ports[register]
    if (register < CiaRegister.clock) return (this.timerAt(register).counter >> (register & 1 ? 8 : 0)) & 0xff
    if (register < CiaRegister.serial) return this.clock.peek(register - CiaRegister.clock)
    if (register === CiaRegister.serial) return this.serialData
    if (register === CiaRegister.interrupt) return this.flags | (this.interrupting ? 0x80 : 0)
    return (register === CiaRegister.controlA ? this.timerA : this.timerB).control
  }

  read(register: number): number {
    if (register >= CiaRegister.clock && register < CiaRegister.serial) {
      return this.clock.read(register - CiaRegister.clock)
    }
    const value = this.peek(register)
    if (register === CiaRegister.interrupt) {
      if (this.interrupting) this.#setInterrupt(false, this.cycle + 1)
      this.flags = 0
      this.interrupting = this.interruptDue = false
      this.schedule()
    }
    return value
  }

  write(register: number, value: number): void {
    if (register < CiaRegister.timerA) this.ports[register] = value
    else if (register < CiaRegister.clock) this.timerAt(register).writeLatch((register & 1) === 1, value)
    else if (register < CiaRegister.serial) {
      const wasRinging = this.clock.ringing
      this.clock.write(register - CiaRegister.clock, value, (this.timerB.control & ControlB.setsAlarm) !== 0)
      if (this.clock.ringing && !wasRinging) this.flags |= Source.alarm
    } else if (register === CiaRegister.serial) {
      this.serialData = value
      this.serialQueued = (this.timerA.control & ControlA.serialOut) !== 0
    } else if (register === CiaRegister.interrupt) {
      this.mask = value & 0x80 ? this.mask | (value & 0x1f) : this.mask & ~value
    } else if (register === CiaRegister.controlA) {
      this.timerA.writeControl(value, !(value & ControlA.countsPin))
    } else this.timerB.writeControl(value, !(value & (ControlB.countsPin | ControlB.countsTimerA)))
    this.schedule()
  }

  private timerAt(register: number): CiaTimer {
    return register < CiaRegister.timerB ? this.timerA : this.timerB
  }

  /** How many of the coming cycles do nothing but count. */
  private quietCycles(): number {
    if (!this.interrupting && (this.interruptDue || this.flags & this.mask)) return 0
    return this.timerB.quietCycles(this.timerA.quietCycles(this.nextMainsPulse - this.cycle - 1))
  }

  private schedule(): void {
    const silent = this.interrupting || (this.mask === 0 && !this.interruptDue)
    this.nextEvent = silent ? never : this.cycle + 1 + this.quietCycles()
  }

  private tick(): void {
    const { timerA, timerB } = this
    this.cycle++
    timerA.tick()
    if (timerA.underflowed) {
      this.flags |= Source.timerA
      if (timerB.control & ControlB.countsTimerA && timerB.control & TimerControl.start) timerB.pulse()
      if (timerA.control & ControlA.serialOut) this.shiftSerial()
    }
    timerB.tick()
    if (timerB.underflowed) this.flags |= Source.timerB
    if (this.cycle === this.nextMainsPulse) {
      this.nextMainsPulse += this.#mainsPeriod
      if (this.clock.pulse(timerA.control & ControlA.mains50 ? 5 : 6) && this.clock.ringing) this.flags |= Source.alarm
    }
    if (this.interruptDue && !this.interrupting) {
      this.interrupting = true
      this.#setInterrupt(true, this.cycle)
    }
    this.interruptDue = (this.flags & this.mask) !== 0
  }

  private shiftSerial(): void {
    if (this.serialCountdown === 0 && this.serialQueued) {
      this.serialCountdown = halfBitsPerByte
      this.serialQueued = false
    }
    if (this.serialCountdown > 0 && --this.serialCountdown === 0) this.flags |= Source.serial
  }
}
