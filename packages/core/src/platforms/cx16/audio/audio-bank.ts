import { cyclesPerLine, linesPerFrame } from '../../../machine/chips/vera.ts'
import type { Board } from '../board.ts'
import type { Channels } from '../channels.ts'
import { again, type Routines, Service } from '../service.ts'
import { drumOf, patchSize, presetPatch } from './instruments.ts'
import { type Notation, notations, psgStepsPerHertz } from './notes.ts'
import { type Instrument, StringPlayer } from './play-string.ts'
import { Fm, FmVoices, fullVolume, PsgVoices, type Voices } from './voices.ts'

/** The audio bank's entries, three bytes apart from the start of the ROM. */
export const audioTable = `bas_fmfreq bas_fmnote bas_fmplaystring bas_fmvib bas_playstringvoice bas_psgfreq bas_psgnote
  bas_psgwav bas_psgplaystring notecon_bas2fm notecon_bas2midi notecon_bas2psg notecon_fm2bas notecon_fm2midi
  notecon_fm2psg notecon_freq2bas notecon_freq2fm notecon_freq2midi notecon_freq2psg notecon_midi2bas notecon_midi2fm
  notecon_midi2psg notecon_psg2bas notecon_psg2fm notecon_psg2midi psg_init psg_playfreq psg_read psg_setatten
  psg_setfreq psg_setpan psg_setvol psg_write ym_init ym_loaddefpatches ym_loadpatch ym_loadpatchlfn ym_playdrum
  ym_playnote ym_setatten ym_setdrum ym_setnote ym_setpan ym_read ym_release ym_trigger ym_write bas_fmchordstring
  bas_psgchordstring psg_getatten psg_getpan ym_getatten ym_getpan audio_init psg_write_fast ym_get_chip_type`.split(
  /\s+/,
)

const defaultPresets = [0, 5, 11, 35, 40, 56, 76, 88]
const cyclesPerFrame = cyclesPerLine * linesPerFrame
const VoiceMask = { fm: 7, psg: 15 } as const
const psgRegisterMask = 0x3f
const triangleWave = 2
const ym2151Type = 2

/** The calls in ROM bank 10. Most report success by a clear carry, which `succeeding` sees to. */
export class AudioBank extends Service {
  readonly psg: PsgVoices
  readonly fm: FmVoices
  readonly player = new StringPlayer()
  /** The cycle at which the string that is playing goes on, or -1 if none is. */
  resumeAt = -1
  /** The YM2151 gets its presets at the first call that may need them, as they are no use to a program that drives it alone. */
  hasPresets = false
  readonly #channels: Channels

  constructor(board: Board, channels: Channels) {
    super(board)
    this.psg = new PsgVoices(board)
    this.fm = new FmVoices(board)
    this.#channels = channels
  }

  routines(): Routines {
    const { cpu } = this
    const succeeding = (name: string, routine: () => unknown) => () => {
      if (!this.hasPresets && /^(ym_|bas_fm)/.test(name)) this.#resetFm()
      const result = routine()
      if (result !== again) cpu.carry = +(result === false)
      return result
    }
    const all = { ...this.#psgCalls(), ...this.#fmCalls(), ...this.#basicCalls(), ...this.#conversions() }
    return Object.fromEntries(Object.entries(all).map(([name, routine]) => [name, succeeding(name, routine)]))
  }

  /** As at power-on, but for the YM2151. */
  reset(): void {
    this.psg.reset()
    this.player.reset()
  }

  #resetFm(): void {
    this.fm.reset()
    this.#loadDefaults()
    this.hasPresets = true
  }

  #loadDefaults(): void {
    for (const [channel, preset] of defaultPresets.entries()) this.fm.loadPatch(channel, presetPatch(preset))
  }

  #psgCalls(): Routines {
    const { cpu, psg } = this
    const voice = () => cpu.a & VoiceMask.psg
    const write = () => psg.write(cpu.x & psgRegisterMask, cpu.a)
    return {
      audio_init: () => {
        this.reset()
        this.#resetFm()
      },
      psg_init: () => this.reset(),
      psg_playfreq: () => {
        psg.setFrequency(voice(), this.xy)
        psg.setLevel(voice(), fullVolume)
      },
      psg_setfreq: () => psg.setFrequency(voice(), this.xy),
      psg_setvol: () => psg.setLevel(voice(), cpu.x),
      psg_setatten: () => psg.attenuate(voice(), cpu.x),
      psg_setpan: () => psg.setPan(voice(), cpu.x),
      psg_getatten: () => (cpu.x = psg.attenuations[voice()]),
      psg_getpan: () => (cpu.x = psg.panOf(voice())),
      psg_read: () => this.give(psg.read(cpu.x & psgRegisterMask, cpu.carry === 1)),
      psg_write: write,
      psg_write_fast: write,
    }
  }

  #fmCalls(): Routines {
    const { cpu, fm } = this
    const channel = () => cpu.a & VoiceMask.fm
    const setDrum = () => {
      const { patch, key } = drumOf(cpu.x)
      fm.loadPatch(channel(), patch)
      fm.setNote(channel(), key, 0)
    }
    return {
      ym_init: () => {
        fm.reset()
        this.player.reset()
      },
      ym_get_chip_type: () => this.give(ym2151Type),
      ym_loaddefpatches: () => this.#loadDefaults(),
      ym_loadpatch: () =>
        fm.loadPatch(channel(), cpu.carry ? presetPatch(cpu.x) : [...this.ram.subarray(this.xy, this.xy + patchSize)]),
      ym_loadpatchlfn: () => {
        const { bytes, failure } = this.#channels.read(cpu.x, patchSize)
        if (bytes.length === patchSize) return fm.loadPatch(channel(), bytes)
        this.give(failure)
        return false
      },
      ym_setdrum: setDrum,
      ym_playdrum: () => {
        if (cpu.x === 0) return fm.release(channel())
        setDrum()
        fm.trigger(channel(), true)
      },
      ym_setnote: () => fm.setNote(channel(), cpu.x, cpu.y),
      ym_playnote: () => {
        fm.setNote(channel(), cpu.x, cpu.y)
        fm.trigger(channel(), !cpu.carry)
      },
      ym_trigger: () => fm.trigger(channel(), !cpu.carry),
      ym_release: () => fm.release(channel()),
      ym_setatten: () => fm.attenuate(channel(), cpu.x),
      ym_setpan: () => fm.setPan(channel(), cpu.x),
      ym_getatten: () => (cpu.x = fm.attenuations[channel()]),
      ym_getpan: () => (cpu.x = fm.panOf(channel())),
      ym_read: () => this.give(fm.read(cpu.x, cpu.carry === 1)),
      ym_write: () => fm.write(cpu.x, cpu.a),
    }
  }

  #basicCalls(): Routines {
    const { cpu, fm, psg } = this
    const fmInstrument = { voices: fm, choose: (at: number, preset: number) => fm.loadPatch(at, presetPatch(preset)) }
    const psgInstrument = { voices: psg, choose: (at: number, wave: number) => psg.setWave(at, wave & 0xff) }
    /** In BASIC's notation, 0 ends the note and 13 to 15 leave it alone. */
    const playNote = (voices: Voices, voice: number) => {
      const pitch = this.#pitchIn(notations.bas)
      if ((cpu.x & 15) === 0) voices.release(voice)
      else if (pitch !== undefined) voices.play(voice, pitch, !cpu.carry)
    }
    return {
      bas_fmnote: () => playNote(fm, cpu.a & VoiceMask.fm),
      bas_psgnote: () => playNote(psg, cpu.a & VoiceMask.psg),
      bas_fmfreq: () => {
        const pitch = this.#pitchIn(notations.freq)
        if (this.xy === 0) return fm.release(cpu.a & VoiceMask.fm)
        if (pitch === undefined || notations.fm.write(pitch) === undefined) return false
        fm.play(cpu.a & VoiceMask.fm, pitch, !cpu.carry)
      },
      bas_psgfreq: () => {
        const word = Math.floor(this.xy * psgStepsPerHertz)
        if (word > 0xffff) return false
        if (word > 0) psg.setFrequency(cpu.a & VoiceMask.psg, word)
        psg.setLevel(cpu.a & VoiceMask.psg, word > 0 ? fullVolume : 0)
      },
      bas_psgwav: () => psg.setWave(cpu.a & VoiceMask.psg, cpu.x),
      bas_fmvib: () => {
        fm.write(Fm.lfoSpeed, cpu.a)
        for (const depth of [cpu.x | 0x80, cpu.x & 0x7f]) fm.write(Fm.lfoDepth, depth)
        fm.write(Fm.lfoWave, triangleWave)
      },
      bas_playstringvoice: () => (this.player.voice = cpu.a),
      bas_fmplaystring: () => this.#playString(fmInstrument, VoiceMask.fm),
      bas_psgplaystring: () => this.#playString(psgInstrument, VoiceMask.psg),
      bas_fmchordstring: () => this.#playChord(fmInstrument, VoiceMask.fm),
      bas_psgchordstring: () => this.#playChord(psgInstrument, VoiceMask.psg),
    }
  }

  #conversions(): Routines {
    const { cpu } = this
    const convert = (from: Notation, to: Notation) => () => {
      const pitch = this.#pitchIn(from)
      const value = pitch === undefined ? undefined : to.write(pitch)
      if (to.isFrequency) this.xy = value ?? 0
      else cpu.x = value ?? 0
      if (from.isFrequency && !to.isFrequency) cpu.y = value === undefined ? 0 : Math.floor(0x100 * ((pitch ?? 0) % 1))
      return value !== undefined
    }
    const kinds = Object.entries(notations)
    const pairs = kinds.flatMap(([source, from]) =>
      kinds.map(([result, to]) => [`notecon_${source}2${result}`, convert(from, to)]),
    )
    return {
      ...Object.fromEntries(pairs),
      notecon_freq2psg: () => {
        const word = Math.floor(this.xy * psgStepsPerHertz)
        this.xy = word > 0xffff ? 0 : word
        return word <= 0xffff
      },
    }
  }

  #pitchIn(notation: Notation): number | undefined {
    if (notation.isFrequency) return notation.read(this.xy)
    const note = notation.read(this.cpu.x)
    return note === undefined ? undefined : note + this.cpu.y / 0x100
  }

  #startString(): void {
    this.player.start(String.fromCharCode(...this.ram.subarray(this.xy, this.xy + this.cpu.a).map((it) => it & 0x7f)))
  }

  #playChord(instrument: Instrument, voiceMask: number): void {
    this.#startString()
    while (this.player.step(instrument, voiceMask, true) !== undefined);
  }

  #playString(instrument: Instrument, voiceMask: number): unknown {
    const { cycle } = this.cpu
    if (this.resumeAt < 0) {
      this.#startString()
      this.resumeAt = cycle
    }
    if (cycle < this.resumeAt) return again
    const frames = this.player.step(instrument, voiceMask, false)
    this.resumeAt = frames === undefined ? -1 : this.resumeAt + frames * cyclesPerFrame
    if (frames !== undefined) return again
    instrument.voices.release(this.player.voice & voiceMask)
  }
}
