import { endOfFile, noData } from './channel.ts'
import type { Drive } from './drive.ts'

/** CIA 2's port A. A set output bit pulls its line low; a set input bit means that its line is high. */
const Out = { attention: 0x08, clock: 0x10, data: 0x20 } as const
const In = { clock: 0x40, data: 0x80 } as const

/** In cycles. A level is held for long enough to outlast a bad line. */
const holdTime = 70
const endOfFileDelay = 200

type Step =
  | 'idle'
  | 'awaitTalker'
  | 'awaitOffer'
  | 'readyForByte'
  | 'acknowledgeEnd'
  | 'awaitFirstBit'
  | 'awaitBit'
  | 'awaitBitEnd'
  | 'leaveToAnother'
  | 'turnAround'
  | 'betweenBytes'
  | 'offerByte'
  | 'awaitEndAcknowledge'
  | 'awaitEndRelease'
  | 'bitDone'
  | 'bitSetUp'
  | 'awaitAcknowledge'

/**
 * The drive's end of the three-wire serial bus, which is how it serves ROMs that we know nothing about.
 * It moves only when the computer touches the port, so it costs nothing otherwise.
 */
export class SerialPort {
  step: Step = 'idle'
  stepStart = 0
  /** The computer's outputs. */
  outputs = 0
  pullsClock = false
  pullsData = false
  byte = 0
  bitCount = 0

  readonly #drive: Drive

  constructor(drive: Drive) {
    this.#drive = drive
  }

  get inputs(): number {
    const clockLow = this.pullsClock || this.outputs & Out.clock
    const dataLow = this.pullsData || this.outputs & Out.data
    return (clockLow ? 0 : In.clock) | (dataLow ? 0 : In.data)
  }

  update(outputs: number, cycle: number): void {
    const attentionChanged = (outputs ^ this.outputs) & Out.attention
    this.outputs = outputs
    const next = attentionChanged ? this.followAttention() : (this.listen(cycle) ?? this.talk(cycle))
    if (next === undefined) return
    this.step = next
    this.stepStart = cycle
  }

  private pull(clock: boolean, data: boolean, next: Step): Step {
    this.pullsClock = clock
    this.pullsData = data
    return next
  }

  private followAttention(): Step {
    if (this.outputs & Out.attention || this.#drive.role === 'listener') {
      return this.pull(false, true, this.outputs & Out.clock ? 'awaitOffer' : 'awaitTalker')
    }
    return this.pull(false, false, this.#drive.role === 'talker' ? 'turnAround' : 'idle')
  }

  private listen(cycle: number): Step | undefined {
    const clockLow = (this.outputs & Out.clock) !== 0
    const waited = cycle - this.stepStart
    switch (this.step) {
      case 'awaitTalker':
        return clockLow ? 'awaitOffer' : undefined
      case 'awaitOffer':
        this.bitCount = 0
        return clockLow ? undefined : this.pull(false, false, 'readyForByte')
      case 'readyForByte':
        if (clockLow) return 'awaitBit'
        return waited > endOfFileDelay ? this.pull(false, true, 'acknowledgeEnd') : undefined
      case 'acknowledgeEnd':
        return waited > holdTime ? this.pull(false, false, 'awaitFirstBit') : undefined
      case 'awaitFirstBit':
        return clockLow ? 'awaitBit' : undefined
      case 'awaitBit':
        if (clockLow) return undefined
        this.byte = (this.byte >> 1) | (this.outputs & Out.data ? 0 : 0x80)
        return 'awaitBitEnd'
      case 'awaitBitEnd':
        if (!clockLow) return undefined
        if (++this.bitCount < 8) return 'awaitBit'
        if (this.outputs & Out.attention)
          return this.pull(false, true, this.#drive.attention(this.byte) ? 'awaitOffer' : 'leaveToAnother')
        this.#drive.write(this.byte)
        return this.pull(false, true, 'awaitOffer')
      // Every device acknowledges an address. The computer learns that none has it when the others let go.
      case 'leaveToAnother':
        return waited > holdTime ? this.pull(false, false, 'idle') : undefined
      default:
        return undefined
    }
  }

  private talk(cycle: number): Step | undefined {
    const dataLow = (this.outputs & Out.data) !== 0
    const held = cycle - this.stepStart > holdTime
    switch (this.step) {
      case 'turnAround':
        return this.outputs & Out.clock ? undefined : this.pull(true, false, 'betweenBytes')
      case 'betweenBytes':
        this.bitCount = 0
        return held ? this.pull(false, false, this.#drive.peek() === noData ? 'idle' : 'offerByte') : undefined
      case 'offerByte':
        if (dataLow) return undefined
        return this.#drive.peek() & endOfFile ? 'awaitEndAcknowledge' : 'bitDone'
      case 'awaitEndAcknowledge':
        return dataLow ? this.pull(true, false, 'awaitEndRelease') : undefined
      case 'awaitEndRelease':
        return dataLow ? undefined : 'bitDone'
      case 'bitDone':
        if (!held) return undefined
        if (this.bitCount === 8) return this.pull(true, false, 'awaitAcknowledge')
        return this.pull(true, !(this.#drive.peek() & (1 << this.bitCount++)), 'bitSetUp')
      case 'bitSetUp':
        return held ? this.pull(false, this.pullsData, 'bitDone') : undefined
      case 'awaitAcknowledge':
        if (!dataLow) return undefined
        this.#drive.advance()
        return 'betweenBytes'
      default:
        return undefined
    }
  }
}
