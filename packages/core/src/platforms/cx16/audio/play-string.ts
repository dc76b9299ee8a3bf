/** The language of BASIC's FMPLAY and PSGPLAY. */
import type { Voices } from './voices.ts'

/** A note's letter, its sharp or flat, and a number and dots. Whatever else there is counts for nothing. */
const token = /([A-G])([-+#]?)(\d*)(\.*)|([IKLOPRSTV<>])(\d*)(\.*)/g
const semitones: Readonly<Record<string, number>> = { C: 0, D: 2, E: 4, F: 5, G: 7, A: 9, B: 11 }
const accidentals: Readonly<Record<string, number>> = { '+': 1, '#': 1, '-': -1, '': 0 }
/** At one beat a minute. */
const framesPerWholeNote = 4 * 60 * 60
const highestOctave = 7
const eighths = 8

export interface Instrument {
  readonly voices: Voices
  choose(voice: number, number: number): void
}

/** Plays a string a step at a time. Its settings last from one string to the next. */
export class StringPlayer {
  voice = 0
  tempo = 0
  octave = 0
  /** As a part of a whole note. */
  length = 0
  /** The eighths of a note that are silent. */
  spacing = 0
  /** What is left of the string. */
  text = ''
  /** The frames of silence that are owed after the note that sounds. */
  gap = 0
  /** Whether the next note is struck even in legato. */
  strikes = true

  reset(): void {
    this.tempo = 120
    this.octave = 4
    this.length = 1 / 4
    this.spacing = 1
  }

  start(text: string): void {
    this.text = text.toUpperCase()
    this.gap = 0
    this.strikes = true
  }

  /** Does all up to the next wait, and gives its frames; or nothing, at the end. In a chord, each note takes a voice. */
  step({ voices, choose }: Instrument, voiceMask: number, isChord: boolean): number | undefined {
    const { gap, text } = this
    const voice = this.voice & voiceMask
    this.gap = 0
    if (gap > 0) {
      voices.release(voice)
      return gap
    }
    for (const match of text.matchAll(token)) {
      const [all, note, accidental, noteDigits, noteDots, letter, digits = noteDigits, dots = noteDots] = match
      this.text = text.slice(match.index + all.length)
      if (letter === 'I') choose(voice, Number(digits))
      else if (letter && letter !== 'R') this.#set(letter, digits, dots, voices, voice)
      else {
        const frames = (this.#lengthOf(digits, dots) * framesPerWholeNote) / this.tempo
        const pitch = 12 * (this.octave + 1) + semitones[note] + accidentals[accidental]
        if (note) voices.play(voice, pitch, isChord || this.strikes || this.spacing > 0)
        else voices.release(voice)
        this.strikes = !note
        if (isChord) this.voice++
        else if (note) this.gap = (frames * this.spacing) / eighths
        return frames - this.gap
      }
    }
    this.text = ''
  }

  /** Each dot adds half of what the last added. */
  #lengthOf(digits: string, dots: string): number {
    return (Number(digits) > 0 ? 1 / Number(digits) : this.length) * (2 - 0.5 ** dots.length)
  }

  #set(letter: string, digits: string, dots: string, voices: Voices, voice: number): void {
    const number = Number(digits)
    if (letter === 'K') this.strikes = true
    else if (letter === '>') this.octave = Math.min(highestOctave, this.octave + 1)
    else if (letter === '<') this.octave = Math.max(0, this.octave - 1)
    else if (letter === 'L') this.length = this.#lengthOf(digits, dots)
    else if (letter === 'O') this.octave = Math.min(highestOctave, number)
    else if (letter === 'S') this.spacing = Math.min(eighths - 1, number)
    else if (letter === 'T') this.tempo = number || this.tempo
    else if (letter === 'P') voices.setPan(voice, number)
    else voices.setVolume(voice, number)
  }
}
