/** The five ways in which the audio bank writes a pitch. Here a pitch is a MIDI note, with a fraction. */

export interface Notation {
  /** Whether X and Y are a frequency. Otherwise X is a note, and Y is 256ths of a semitone above it. */
  readonly isFrequency: boolean
  /** Each gives nothing for what it has no way to say. */
  read(value: number): number | undefined
  write(pitch: number): number | undefined
}

const concertPitch = { note: 69, hertz: 440 } as const
/** The PSG adds its frequency word to a phase of 17 bits, at 25 MHz / 512. */
export const psgStepsPerHertz = 2 ** 17 / (25e6 / 512)
/** The YM2151's octaves start at C sharp, and skip every fourth code. */
const lowestKey = 13

const within = (value: number, low: number, high: number) => (value >= low && value <= high ? value : undefined)

function frequency(stepsPerHertz: number): Notation {
  const reference = concertPitch.hertz * stepsPerHertz
  return {
    isFrequency: true,
    read: (value) => within(concertPitch.note + 12 * Math.log2(value / reference), 0, 128),
    write: (pitch) => Math.round(reference * 2 ** ((pitch - concertPitch.note) / 12)),
  }
}

export const notations = {
  midi: {
    isFrequency: false,
    read: (note) => within(note, 0, 127),
    write: (pitch) => within(Math.floor(pitch), 0, 127),
  },
  /** The octave, and then 1 for C to 12 for B, a hexadecimal digit each. */
  bas: {
    isFrequency: false,
    read: (note) => (within(note & 15, 1, 12) && note < 0x80 ? 12 * (note >> 4) + (note & 15) + 11 : undefined),
    write: (pitch) => within(16 * (Math.floor(pitch / 12) - 1) + (Math.floor(pitch) % 12) + 1, 1, 0x7c),
  },
  fm: {
    isFrequency: false,
    read: (code) => (code < 0x80 ? lowestKey + code - ((code + 1) >> 2) : undefined),
    write(pitch) {
      const key = Math.floor(pitch) - lowestKey
      return within(key + Math.floor(key / 3), 0, 0x7f)
    },
  },
  freq: frequency(1),
  psg: frequency(psgStepsPerHertz),
} satisfies Record<string, Notation>
