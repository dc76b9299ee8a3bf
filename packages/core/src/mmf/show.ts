/** A script and those that it chains, with their sounds and pictures read. */
import { FormatError } from '../formats/format-error.ts'
import { type Bitmap, readPcx } from '../formats/pcx.ts'
import { readZbf, type Sound } from '../formats/zbf.ts'
import type { Diagnostics } from '../source/diagnostics.ts'
import { baseNameOf, directoryOf, FileRefused, type Files } from '../source/files.ts'
import { type FoundFile, findFile } from '../source/find-file.ts'
import { decodeSource } from '../source/source-file.ts'
import { bitmapOfPng, slowedSound, soundOfWav } from './convert.ts'
import { parseScript, type Script, type Word } from './script.ts'

export interface Part {
  readonly picture: Bitmap | undefined
  readonly cues: readonly { readonly sound: Sound; readonly isRest: boolean }[]
}

export interface Show {
  /** In the order of playing. A file that several parts use is one object in all of them. */
  readonly parts: readonly Part[]
  /** The part that follows the last, if the chain loops. */
  readonly loopsTo: number | undefined
}

/** In bytes, for each script's sounds and its list of cues. */
const workArea = 36 * 1024
const cueSize = 2
/** In hertz: what the player's timer and loop can do. */
const slowestRate = 16
const fastestRate = 24000
const screenWidth = 640
const screenHeight = 200

type Readers<Content> = Record<string, (file: Uint8Array) => Content>

/** By extension. Where both files are there, the first counts. */
const soundReaders: Readers<Sound> = { zbf: readZbf, wav: soundOfWav }
const pictureReaders: Readers<Bitmap> = {
  pcx: (file) => readPcx(file, screenWidth, screenHeight),
  png: (file) => bitmapOfPng(file, screenWidth, screenHeight),
}

const grouped = (count: number) => count.toLocaleString('en-US')

class ShowReader {
  private readonly files: Files
  private readonly diagnostics: Diagnostics
  private readonly sounds = new Map<string, Sound>()
  private readonly pictures = new Map<string, Bitmap>()

  constructor(files: Files, diagnostics: Diagnostics) {
    this.files = files
    this.diagnostics = diagnostics
  }

  show(entry: FoundFile): Show {
    const parts: Part[] = []
    const places = new Map<string, number>()
    let file: FoundFile | undefined = entry
    while (file) {
      const identity = this.files.realPath?.(file.path) ?? file.path
      if (places.has(identity)) return { parts, loopsTo: places.get(identity) }
      places.set(identity, parts.length)
      const errorsBefore = this.diagnostics.errorCount
      const script = parseScript(decodeSource(file.path, file.bytes), this.diagnostics)
      if (this.diagnostics.errorCount > errorsBefore) break
      parts.push({ picture: script.picture && this.picture(script.picture), cues: this.cues(script) })
      const { chain } = script
      file = chain && this.orReport(chain, 'error', '', () => this.find(chain, ['mmf']))
    }
    return { parts, loopsTo: undefined }
  }

  private orReport<Result>(name: Word, severity: 'error' | 'warning', outcome: string, step: () => Result) {
    try {
      return step()
    } catch (error) {
      if (!(error instanceof FormatError || error instanceof FileRefused)) throw error
      this.diagnostics[severity](name.span, error.message + outcome)
      return undefined
    }
  }

  /** Beside the script that names it. */
  private find({ text, span }: Word, extensions: readonly string[]): FoundFile {
    const names = extensions.map((extension) => `${text}.${extension}`)
    for (const name of names) {
      const found = findFile(this.files, name, [directoryOf(span.file.path)])
      if (found) return found
    }
    const advice = extensions.some((it) => text.toLowerCase().endsWith(`.${it}`)) ? '; a name carries no extension' : ''
    throw new FormatError(`cannot find ${names.join(' or ')}${advice}`)
  }

  private read<Content>(name: Word, readers: Readers<Content>, known: Map<string, Content>): Content {
    const { path, bytes } = this.find(name, Object.keys(readers))
    try {
      const content = known.get(path) ?? readers[path.slice(-3).toLowerCase()](bytes)
      known.set(path, content)
      return content
    } catch (error) {
      throw error instanceof FormatError ? new FormatError(`cannot use ${baseNameOf(path)}: ${error.message}`) : error
    }
  }

  private picture(name: Word): Bitmap | undefined {
    const read = () => this.read(name, pictureReaders, this.pictures)
    return this.orReport(name, 'warning', '; the show goes on without the picture', read)
  }

  private sound(name: Word): Sound {
    const sound = this.read(name, soundReaders, this.sounds)
    const rate = `'${name.text}' has ${grouped(Math.round(sound.rate))} samples a second`
    if (sound.rate < slowestRate) throw new FormatError(`${rate}, and the least is ${slowestRate}`)
    if (sound.rate <= fastestRate) return sound
    this.diagnostics.warning(name.span, `${rate}; it is resampled, since the most is ${grouped(fastestRate)}`)
    return slowedSound(sound, fastestRate)
  }

  private cues(script: Script): Part['cues'] {
    let room = workArea - cueSize * script.cues.length
    if (room < 0) {
      const { span } = script.cues[workArea / cueSize].sound
      this.diagnostics.error(span, `the work area holds only ${grouped(workArea / cueSize)} entries of PLAYZBF`)
      return []
    }
    const loaded = new Map<string, Sound>()
    for (const name of script.sounds) {
      const sound = this.orReport(name, 'error', '', () => this.sound(name))
      if (!sound) continue
      const size = sound.samples.length
      if (size <= room) {
        loaded.set(name.key, sound)
        room -= size
      } else {
        const sizes = `it has ${grouped(size)} bytes, and ${grouped(room)} of the work area are left`
        this.diagnostics.warning(name.span, `the sound '${name.text}' is skipped: ${sizes}`)
      }
    }
    return script.cues.flatMap(({ sound: name, isRest }) => {
      const sound = loaded.get(name.key)
      return sound?.samples.length ? [{ sound, isRest }] : []
    })
  }
}

export function readShow(files: Files, entry: FoundFile, diagnostics: Diagnostics): Show {
  return new ShowReader(files, diagnostics).show(entry)
}
