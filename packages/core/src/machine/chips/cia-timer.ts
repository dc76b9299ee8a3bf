export const TimerControl = { start: 0x01, output: 0x02, toggle: 0x04, oneShot: 0x08, load: 0x10 } as const

/** Stages of the chip's delay lines. Each cycle moves a signal one bit to the left. */
const count0 = 0x01
const count1 = 0x02
const count2 = 0x04
const count3 = 0x08
const load0 = 0x10
const load1 = 0x20
const oneShot0 = 0x40
const laterStages = count1 | count2 | count3 | load1

/** A 6526 timer, with the delays that Wolfgang Lorenz measured. */
export class CiaTimer {
  counter = 0xffff
  latch = 0xffff
  control = 0
  pipeline = 0
  /** The signals that enter the pipeline in every cycle. */
  feed = 0
  /** The last cycle changed nothing but the count, so the next ones can be skipped together. */
  steady = true
  underflowed = false
  loaded = false
  toggled = false

  /** The level that the timer offers port B. */
  get output(): boolean {
    return this.control & TimerControl.toggle ? this.toggled : this.underflowed
  }

  /** How many cycles `skip` may take at once, at most `limit`. */
  quietCycles(limit: number): number {
    if (!this.steady) return 0
    return this.pipeline & count3 ? Math.max(0, Math.min(limit, this.counter - 1)) : limit
  }

  skip(cycles: number): void {
    if (this.pipeline & count3) this.counter -= cycles
  }

  /** One pulse from timer A, for a timer that counts those. */
  pulse(): void {
    this.pipeline |= count1
  }

  tick(): void {
    let pipeline = this.pipeline
    if (pipeline & count3) this.counter = (this.counter - 1) & 0xffff
    this.underflowed = this.counter === 0 && (pipeline & count2) !== 0
    if (this.underflowed) {
      this.toggled = !this.toggled
      pipeline |= load1
      if ((pipeline | this.feed) & oneShot0) {
        this.control &= ~TimerControl.start
        this.feed &= ~count0
        pipeline &= ~(count0 | count1 | count2)
      }
    }
    this.loaded = (pipeline & load1) !== 0
    if (this.loaded) {
      this.counter = this.latch
      pipeline &= ~count2
    }
    this.pipeline = ((pipeline << 1) & laterStages) | this.feed
    this.steady = this.pipeline === pipeline
  }

  /** A write in the cycle of a load reaches the counter too. */
  writeLatch(high: boolean, value: number): void {
    this.latch = high ? (this.latch & 0xff) | (value << 8) : (this.latch & 0xff00) | value
    if (this.loaded) this.counter = this.latch
    if (high && !(this.control & TimerControl.start)) this.pipeline |= load0
    this.steady = false
  }

  writeControl(value: number, countsCycles: boolean): void {
    const running = countsCycles && (value & TimerControl.start) !== 0
    this.feed = (running ? count0 : 0) | (value & TimerControl.oneShot ? oneShot0 : 0)
    this.pipeline = running ? this.pipeline | count0 | count1 : this.pipeline & ~(count0 | count1)
    if (value & TimerControl.load) this.pipeline |= load0
    if (value & ~this.control & TimerControl.start) this.toggled = true
    this.control = value & ~TimerControl.load
    this.steady = false
  }
}
