/** The two sound chips as the audio bank drives them. It remembers the levels that it was given, and attenuates them. */
import type { Board } from '../board.ts'
import { patchSize } from './instruments.ts'
import { notations } from './notes.ts'

/** What a play string needs of a chip. */
export interface Voices {
  /** Without `strike`, a note that sounds only changes its pitch. */
  play(voice: number, pitch: number, strike: boolean): void
  release(voice: number): void
  setVolume(voice: number, volume: number): void
  setPan(voice: number, pan: number): void
}

export const fullVolume = 0x3f
const panShift = 6
const bothSides = 3

const psgRegisters = 0x1f9c0
const Psg = { voices: 16, size: 4, volume: 2, wave: 3, squareWave: 0x3f } as const

export class PsgVoices implements Voices {
  readonly volumes = new Uint8Array(Psg.voices)
  readonly attenuations = new Uint8Array(Psg.voices)
  readonly #board: Board

  constructor(board: Board) {
    this.#board = board
  }

  reset(): void {
    this.attenuations.fill(0)
    for (let voice = 0; voice < Psg.voices; voice++)
      for (const [index, value] of [0, 0, bothSides << panShift, Psg.squareWave].entries())
        this.write(Psg.size * voice + index, value)
  }

  read(register: number, attenuated: boolean): number {
    const value = this.#board.vera.ram[psgRegisters + register]
    if (attenuated || register % Psg.size !== Psg.volume) return value
    return (value & ~fullVolume) | this.volumes[register >> 2]
  }

  write(register: number, value: number): void {
    const voice = register >> 2
    const isVolume = register % Psg.size === Psg.volume
    if (isVolume) this.volumes[voice] = value & fullVolume
    const cut = isVolume ? Math.min(this.attenuations[voice], this.volumes[voice]) : 0
    this.#board.runChips()
    this.#board.vera.store(psgRegisters + register, value - cut)
  }

  setFrequency(voice: number, word: number): void {
    this.write(Psg.size * voice, word & 0xff)
    this.write(Psg.size * voice + 1, (word >> 8) & 0xff)
  }

  setWave(voice: number, wave: number): void {
    this.write(Psg.size * voice + Psg.wave, wave)
  }

  /** The level that attenuation is taken from. */
  setLevel(voice: number, level: number): void {
    this.write(Psg.size * voice + Psg.volume, (this.panOf(voice) << panShift) | (level & fullVolume))
  }

  attenuate(voice: number, attenuation: number): void {
    this.attenuations[voice] = Math.min(attenuation, fullVolume)
    this.setPan(voice, this.panOf(voice))
  }

  panOf(voice: number): number {
    return this.read(Psg.size * voice + Psg.volume, true) >> panShift
  }

  setPan(voice: number, pan: number): void {
    this.write(Psg.size * voice + Psg.volume, ((pan & bothSides) << panShift) | this.volumes[voice])
  }

  setVolume(voice: number, volume: number): void {
    this.attenuate(voice, fullVolume - Math.min(volume, fullVolume))
  }

  play(voice: number, pitch: number): void {
    this.setFrequency(voice, notations.psg.write(pitch) ?? 0)
    this.setLevel(voice, fullVolume)
  }

  release(voice: number): void {
    this.setLevel(voice, 0)
  }
}

export const Fm = {
  channels: 8,
  test: 0x01,
  key: 0x08,
  lfoSpeed: 0x18,
  lfoDepth: 0x19,
  /** The chip has no such register. The depth of vibrato, which shares `lfoDepth`, is remembered here. */
  vibratoDepth: 0x1a,
  lfoWave: 0x1b,
  control: 0x20,
  keyCode: 0x28,
  keyFraction: 0x30,
  sensitivity: 0x38,
  levels: 0x60,
  releases: 0xe0,
} as const
const allOperators = 0x78
const quietest = 0x7f
/** By algorithm: the first operator, in the registers' order, of those that are heard. */
const firstCarrier = [3, 3, 3, 3, 2, 1, 1, 0]

export class FmVoices implements Voices {
  readonly written = new Uint8Array(0x100)
  readonly attenuations = new Uint8Array(Fm.channels)
  readonly #board: Board

  constructor(board: Board) {
    this.#board = board
  }

  reset(): void {
    this.attenuations.fill(0)
    this.written.fill(0)
    // Notes that sound end at the fastest rate.
    for (let register = 0xff; register > Fm.key; register--) this.#send(register, register >= Fm.releases ? 0x0f : 0)
    this.#send(Fm.lfoDepth, 0x80)
    for (const lfoReset of [2, 0]) this.#send(Fm.test, lfoReset)
    for (let channel = 0; channel < Fm.channels; channel++) {
      this.#send(Fm.key, channel)
      this.setPan(channel, bothSides)
    }
  }

  read(register: number, attenuated: boolean): number {
    const value = this.written[register]
    const channel = register & 7
    const operator = (register - Fm.levels) >> 3
    const isHeard = operator < 4 && operator >= firstCarrier[this.written[Fm.control + channel] & 7]
    return attenuated && isHeard ? Math.min(quietest, value + this.attenuations[channel]) : value
  }

  write(register: number, value: number): void {
    const place = register === Fm.lfoDepth && value & 0x80 ? Fm.vibratoDepth : register
    this.written[place] = value
    this.#send(register, this.read(place, true))
    if (register >> 3 === Fm.control >> 3) this.#sendLevels(register & 7)
  }

  attenuate(channel: number, attenuation: number): void {
    this.attenuations[channel] = attenuation
    this.#sendLevels(channel)
  }

  /** The channel stays on the side where it is. */
  loadPatch(channel: number, [control, ...rest]: readonly number[]): void {
    this.write(Fm.control + channel, (this.panOf(channel) << panShift) | (control & 0x3f))
    for (const [index, value] of rest.slice(0, patchSize - 1).entries())
      this.write(Fm.sensitivity + Fm.channels * index + channel, value)
  }

  setNote(channel: number, keyCode: number, fraction: number): void {
    this.write(Fm.keyCode + channel, keyCode)
    this.write(Fm.keyFraction + channel, fraction)
  }

  trigger(channel: number, releaseFirst: boolean): void {
    if (releaseFirst) this.release(channel)
    this.write(Fm.key, allOperators | channel)
  }

  panOf(channel: number): number {
    return this.written[Fm.control + channel] >> panShift
  }

  setPan(channel: number, pan: number): void {
    this.write(Fm.control + channel, ((pan & bothSides) << panShift) | (this.written[Fm.control + channel] & 0x3f))
  }

  setVolume(channel: number, volume: number): void {
    this.attenuate(channel, volume === 0 ? quietest : fullVolume - Math.min(volume, fullVolume))
  }

  play(channel: number, pitch: number, strike: boolean): void {
    const keyCode = notations.fm.write(pitch)
    if (keyCode === undefined) return
    this.setNote(channel, keyCode, Math.floor(0x100 * (pitch % 1)))
    this.trigger(channel, strike)
  }

  release(channel: number): void {
    this.write(Fm.key, channel)
  }

  #sendLevels(channel: number): void {
    for (let register = Fm.levels + channel; register < Fm.levels + 4 * Fm.channels; register += Fm.channels)
      this.#send(register, this.read(register, true))
  }

  #send(register: number, value: number): void {
    this.#board.write(0x9f40, register)
    this.#board.write(0x9f41, value)
  }
}
