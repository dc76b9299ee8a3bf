/** Cycles between steps, for each of the 16 rates. */
const ratePeriods = [9, 32, 63, 95, 149, 220, 267, 313, 392, 977, 1954, 3126, 3907, 11720, 19532, 31251]
const rateCounterPeriod = 0x7fff

/** A falling envelope slows down at these levels, which makes it roughly exponential. */
const slowdowns = new Uint8Array(256)
for (const [level, divisor] of [
  [255, 1],
  [93, 2],
  [54, 4],
  [26, 8],
  [14, 16],
  [6, 30],
  [0, 1],
])
  slowdowns[level] = divisor

const Phase = { attack: 0, decay: 1, release: 2 } as const

export class SidEnvelope {
  level = 0
  phase: number = Phase.release
  attackDecay = 0
  sustainRelease = 0
  rateCounter = 0
  divisor = 1
  divided = 0

  setGate(open: boolean): void {
    if (open === (this.phase === Phase.release)) this.phase = open ? Phase.attack : Phase.release
  }

  advance(cycles: number): void {
    for (let left = cycles; ; ) {
      // The counter is compared for equality, so one that is already past a new period goes all the way round.
      let untilStep = ratePeriods[this.rate()] - this.rateCounter
      if (untilStep <= 0) untilStep += rateCounterPeriod
      if (left < untilStep) {
        this.rateCounter = (this.rateCounter + left) % rateCounterPeriod
        return
      }
      left -= untilStep
      this.rateCounter = 0
      this.step()
    }
  }

  private rate(): number {
    if (this.phase === Phase.attack) return this.attackDecay >> 4
    return (this.phase === Phase.decay ? this.attackDecay : this.sustainRelease) & 0x0f
  }

  private step(): void {
    if (this.phase !== Phase.attack && ++this.divided < this.divisor) return
    this.divided = 0
    if (this.phase === Phase.attack) {
      if (this.level < 0xff) this.level++
      if (this.level === 0xff) this.phase = Phase.decay
    } else if (this.level > 0 && (this.phase === Phase.release || this.level !== (this.sustainRelease >> 4) * 0x11)) {
      this.level--
    }
    this.divisor = slowdowns[this.level] || this.divisor
  }
}
