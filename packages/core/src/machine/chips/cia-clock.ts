const tenths = 0
const hours = 3
const afternoon = 0x80
const writableBits = [0x0f, 0x7f, 0x7f, 0x9f]
const lastValues = [0x09, 0x59, 0x59]

function nextBcd(value: number): number {
  return (value & 0x0f) === 9 ? (value & 0xf0) + 0x10 : (value & 0xf0) | ((value + 1) & 0x0f)
}

/** A 6526's time of day: tenths, seconds, minutes and hours, in BCD. */
export class CiaClock {
  readonly time = Uint8Array.of(0, 0, 0, 1)
  readonly alarm = new Uint8Array(4)
  /** What reads see between a read of the hours and a read of the tenths. */
  readonly held = new Uint8Array(4)
  holding = false
  running = false
  pulses = 0

  get ringing(): boolean {
    for (let part = tenths; part <= hours; part++) if (this.time[part] !== this.alarm[part]) return false
    return true
  }

  /** One period of the mains. True if the time moved on. */
  pulse(pulsesPerTenth: number): boolean {
    if (!this.running || ++this.pulses < pulsesPerTenth) return false
    this.pulses = 0
    const { time } = this
    let part = tenths
    for (; part < hours && time[part] === lastValues[part]; part++) time[part] = 0
    if (part < hours) time[part] = nextBcd(time[part]) & writableBits[part]
    else {
      const hour = time[hours] & 0x1f
      const half = (time[hours] & afternoon) ^ (hour === 0x11 ? afternoon : 0)
      time[hours] = half | (hour === 0x12 ? 1 : nextBcd(hour) & 0x1f)
    }
    return true
  }

  peek(part: number): number {
    return (this.holding ? this.held : this.time)[part]
  }

  read(part: number): number {
    const value = this.peek(part)
    if (part === hours && !this.holding) this.held.set(this.time)
    if (part === hours || part === tenths) this.holding = part === hours
    return value
  }

  write(part: number, value: number, toAlarm: boolean): void {
    const bits = value & writableBits[part]
    if (toAlarm) {
      this.alarm[part] = bits
      return
    }
    // The chip flips AM and PM when it is set to 12.
    this.time[part] = part === hours && (bits & 0x1f) === 0x12 ? bits ^ afternoon : bits
    if (part === tenths && !this.running) this.pulses = 0
    if (part === hours || part === tenths) this.running = part === tenths
  }
}
