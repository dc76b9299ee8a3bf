/**
 * hot65's own sounds for the audio bank's presets. They go by General MIDI's families of eight, so a piano is something
 * like a piano, but they are not the X16's.
 */

/** From 0, which is none, to 31; then how far it falls, in steps of 3 dB to 15; then how fast it ends, to 15. */
type Envelope = readonly [attack: number, decay: number, sustain: number, release: number]

/** Two pairs of operators, in each of which one modulates the other. */
interface Sound {
  /** Of each pair's modulator, and then of both carriers. 0 is a half. */
  readonly multiples: readonly [number, number, number]
  /** The modulators' level: the lower, the brighter. */
  readonly dullness: number
  readonly feedback: number
  readonly envelope: Envelope
}

const struck = (decay: number): Envelope => [31, decay, 15, 7]
const held = (attack: number): Envelope => [attack, 4, 1, 8]
const sound = (multiples: Sound['multiples'], dullness: number, feedback: number, envelope: Envelope): Sound => ({
  multiples,
  dullness,
  feedback,
  envelope,
})

const thud = sound([1, 0, 1], 30, 3, struck(17))
const hiss = (decay: number) => sound([15, 13, 9], 0, 7, struck(decay))
const bell = sound([7, 10, 2], 30, 0, struck(9))
const click = sound([5, 3, 2], 20, 5, struck(22))
const sine = sound([1, 1, 1], 127, 0, held(31))

const families: Readonly<Record<string, Sound>> = {
  piano: sound([1, 3, 1], 34, 4, struck(6)),
  mallets: sound([4, 10, 1], 40, 0, struck(9)),
  organ: sound([2, 4, 1], 38, 2, held(31)),
  guitar: sound([1, 3, 1], 26, 5, struck(8)),
  bass: sound([1, 2, 1], 28, 5, struck(7)),
  strings: sound([1, 2, 1], 28, 6, held(15)),
  ensemble: sound([1, 1, 1], 30, 6, held(12)),
  brass: sound([1, 1, 1], 24, 6, held(18)),
  reed: sound([2, 2, 1], 28, 5, held(20)),
  pipe: sound([2, 1, 1], 48, 3, held(17)),
  lead: sound([2, 1, 1], 24, 6, held(31)),
  pad: sound([1, 2, 1], 38, 4, held(10)),
  atmosphere: sound([3, 5, 1], 36, 3, held(13)),
  plucked: sound([3, 5, 1], 24, 4, struck(10)),
  percussive: thud,
  effects: hiss(6),
}

const Preset = { firstExtra: 128, silent: 128, sine: 160, last: 162 } as const
const twoPairs = 4
const carrierLevel = 8
const silence = 127

/** The registers $20 and $38 of a channel, and then those from $40 on. */
export const patchSize = 26

function patchOf({ multiples, dullness, feedback, envelope }: Sound, level = carrierLevel): number[] {
  const [attack, decay, sustain, release] = envelope
  const [first, second, carrier] = multiples
  const all = (value: number) => [value, value, value, value]
  const detunedCarrier = 0x30 | carrier
  return [
    ...[(feedback << 3) | twoPairs, 0],
    ...[first, second, carrier, detunedCarrier],
    ...[dullness, dullness, level, level],
    ...[attack, decay, 0, (sustain << 4) | release].flatMap(all),
  ]
}

/** The sounds that are not drums with a skin, by their numbers among the presets and among the drums. */
const percussion = [
  { sound: hiss(15), key: 0x5a, presets: [129, 132, 136, 137], drums: [25, 28, 29, 30, 38, 39, 40] },
  { sound: hiss(19), key: 0x7a, presets: [139, 140, 145, 148, 151, 152], drums: [42, 44, 54, 69, 70, 73, 74, 82] },
  { sound: hiss(10), key: 0x7a, presets: [141, 142, 143, 144, 146], drums: [46, 49, 51, 52, 55, 57, 58, 59] },
  { sound: bell, key: 0x5e, presets: [155, 156, 157, 158], drums: [33, 53, 56, 67, 68, 80, 81, 83, 84] },
  { sound: click, key: 0x54, presets: [130, 131, 133, 135], drums: [26, 27, 31, 32, 34, 37, 75, 76, 77, 85] },
  { sound: sine, key: 0x6a, presets: [149, 150, Preset.sine], drums: [71, 72] },
  { sound: thud, key: 0x18, presets: [134, 159, 162], drums: [35, 36, 86, 87] },
]

export function presetPatch(number: number): number[] {
  if (number === Preset.silent || number > Preset.last) return patchOf(sine, silence)
  if (number < Preset.firstExtra) return patchOf(Object.values(families)[number >> 3])
  return patchOf(percussion.find(({ presets }) => presets.includes(number))?.sound ?? thud)
}

const Drum = { first: 25, last: 87, lowestTom: 41 } as const
const lowestTomKey = 0x20

/** A drum's patch, and its key code. The toms, bongos and congas rise with their numbers. */
export function drumOf(number: number): { patch: number[]; key: number } {
  if (number < Drum.first || number > Drum.last) return { patch: presetPatch(Preset.silent), key: 0 }
  const kind = percussion.find(({ drums }) => drums.includes(number))
  return { patch: patchOf(kind?.sound ?? thud), key: kind?.key ?? lowestTomKey + number - Drum.lowestTom }
}
