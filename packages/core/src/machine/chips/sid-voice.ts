import { SidEnvelope } from './sid-envelope.ts'

const gate = 0x01
export const sync = 0x02
const ring = 0x04
const test = 0x08
const triangle = 0x10
const sawtooth = 0x20
const pulse = 0x40
const noise = 0x80

const topBit = 0x800000
const phaseMask = 0xffffff
const noiseSeed = 0x7ffff8

/** Eight taps of the shift register make the top of the noise waveform. */
function noiseOutput(bits: number): number {
  const high = ((bits >> 9) & 0x800) | ((bits >> 8) & 0x400) | ((bits >> 5) & 0x200) | ((bits >> 3) & 0x100)
  return high | ((bits >> 2) & 0x80) | ((bits << 1) & 0x40) | ((bits << 3) & 0x20) | ((bits << 4) & 0x10)
}

/** One of the SID's three oscillators, with its envelope. */
export class SidVoice {
  frequency = 0
  pulseWidth = 0
  control = 0
  /** The 24-bit accumulator. */
  phase = 0
  noiseBits = noiseSeed
  /** The top bit of `phase` rose in the last `advance`. */
  rose = false
  /** With no waveform chosen, the output stays where it was. */
  heldOutput = 0
  readonly envelope = new SidEnvelope()

  write(register: number, value: number, source: SidVoice): void {
    if (register === 0) this.frequency = (this.frequency & 0xff00) | value
    else if (register === 1) this.frequency = (this.frequency & 0xff) | (value << 8)
    else if (register === 2) this.pulseWidth = (this.pulseWidth & 0xf00) | value
    else if (register === 3) this.pulseWidth = (this.pulseWidth & 0xff) | ((value & 0x0f) << 8)
    else if (register === 5) this.envelope.attackDecay = value
    else if (register === 6) this.envelope.sustainRelease = value
    else {
      this.heldOutput = this.output(source)
      this.control = value
      this.envelope.setGate((value & gate) !== 0)
      if (value & test) {
        this.phase = 0
        this.noiseBits = noiseSeed
      }
    }
  }

  /** Cycles until the top bit rises, or `limit` if that is sooner. */
  cyclesToRise(limit: number): number {
    if (this.frequency === 0 || this.control & test) return limit
    return Math.min(limit, Math.ceil((((topBit - this.phase - 1) & phaseMask) + 1) / this.frequency))
  }

  /** `cycles` is at most 16,384, which keeps the sums within 32 bits. */
  advance(cycles: number): void {
    this.envelope.advance(cycles)
    const from = this.phase
    const to = this.control & test ? from : from + this.frequency * cycles
    this.phase = to & phaseMask
    this.rose = (to + topBit) >> 24 !== (from + topBit) >> 24
    // The shift register moves on each rise of bit 19.
    for (let shifts = ((to + 0x80000) >> 20) - ((from + 0x80000) >> 20); shifts > 0; shifts--) {
      const bits = this.noiseBits
      this.noiseBits = ((bits << 1) & 0x7fffff) | (((bits >> 22) ^ (bits >> 17)) & 1)
    }
  }

  /** The 12-bit waveform. `source` is the voice that ring-modulates this one. */
  output(source: SidVoice): number {
    const { control, phase } = this
    const waveforms = control & 0xf0
    if (waveforms === 0) return this.heldOutput
    let level = 0xfff
    if (control & triangle) {
      const falling = (control & ring ? phase ^ ~source.phase : phase) & topBit
      level &= ((falling ? ~phase : phase) >> 11) & 0xffe
    }
    if (control & sawtooth) level &= phase >> 12
    if (control & pulse && phase >> 12 < this.pulseWidth && !(control & test)) level = 0
    if (control & noise) level &= noiseOutput(this.noiseBits)
    // Combined waveforms short their outputs together, and a low bit drags its neighbours down.
    if (waveforms & (waveforms - 1)) level &= (level << 1) & ((level >> 1) | 0x800)
    return level
  }
}
