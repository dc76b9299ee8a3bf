import { type Disk, type DiskFile, readD64, writeD64 } from '../../formats/d64.ts'
import { FormatError } from '../../formats/format-error.ts'
import { bytesOf, listDirectory, matches, textOf } from './directory.ts'

/** `peek` gives `noData`, or a byte with `endOfFile` added to the last one. */
export const noData = -1
export const endOfFile = 0x100

const deviceNumber = 8
const commandChannel = 15
const longestName = 16
/** Where a D64 keeps the disk's ID and DOS type. */
const idOffset = 0x165a2

/** The serial bus's commands: the high bits of a byte sent under ATN. */
const Bus = { listen: 0x20, talk: 0x40, data: 0x60, close: 0xe0, open: 0xf0, everyone: 0x1f } as const

const messages = {
  0: ' OK',
  1: ' FILES SCRATCHED',
  31: 'SYNTAX ERROR',
  33: 'SYNTAX ERROR',
  34: 'SYNTAX ERROR',
  62: 'FILE NOT FOUND',
  63: 'FILE EXISTS',
  64: 'FILE TYPE MISMATCH',
  70: 'NO CHANNEL',
  72: 'DISK FULL',
  73: 'CBM DOS V2.6 1541',
} as const

const typeLetters: Record<string, DiskFile['type']> = { S: 'seq', P: 'prg', U: 'usr', L: 'rel' }

class Channel {
  bytes: number[] = []
  position = 0
  /** The file that closing the channel writes. */
  writing: { readonly name: string; readonly type: DiskFile['type'] } | undefined = undefined

  open(bytes: Iterable<number>, writing?: Channel['writing']): void {
    this.bytes = [...bytes]
    this.position = 0
    this.writing = writing
  }
}

/** Drive 8: a 1541's DOS, working on whole files. It has no processor, so it cannot run a fast loader. */
export class Drive {
  /** `image` is the D64 that the files came from, until one of them changes. */
  disk: Disk & { readonly image?: Uint8Array } = { name: Uint8Array.from(bytesOf('BLANK')), files: [] }
  role: 'idle' | 'listener' | 'talker' = 'idle'
  channel = 0
  /** What the listener is being sent: a file's name, a command, or a file's content. */
  expecting: 'name' | 'data' = 'data'
  received = ''
  readonly channels = Array.from({ length: 16 }, () => new Channel())

  readonly #refuse: (message: string) => void

  /** `refuse` is told of a request that only a real drive could meet. */
  constructor(refuse: (message: string) => void) {
    this.#refuse = refuse
    this.report(73)
  }

  get image(): Uint8Array {
    return this.disk.image?.slice() ?? writeD64(this.disk)
  }

  insert(image: Uint8Array): void {
    this.disk = { ...readD64(image), image: Uint8Array.from(image) }
  }

  /** A byte sent under ATN. False if it calls on a device that is not there. */
  attention(byte: number): boolean {
    const device = byte & Bus.everyone
    if (byte < Bus.data) {
      this.finishListening()
      this.role = device !== deviceNumber ? 'idle' : byte & Bus.talk ? 'talker' : 'listener'
      this.channel = 0
      return device === deviceNumber || device === Bus.everyone
    }
    if (this.role === 'idle') return false
    this.channel = byte & 0x0f
    if (this.role === 'talker') return true
    if ((byte & 0xf0) === Bus.open) this.expecting = 'name'
    else if ((byte & 0xf0) === Bus.close) this.close(this.channel)
    return true
  }

  /** False if nobody listens. */
  write(byte: number): boolean {
    if (this.role !== 'listener') return false
    const channel = this.channels[this.channel]
    if (this.expecting === 'name' || this.channel === commandChannel) this.received += String.fromCharCode(byte)
    else if (channel.writing) channel.bytes.push(byte)
    return true
  }

  peek(): number {
    const { bytes, position, writing } = this.channels[this.channel]
    if (this.role !== 'talker' || writing || position >= bytes.length) return noData
    return bytes[position] | (position === bytes.length - 1 ? endOfFile : 0)
  }

  /** The byte that `peek` gave has been taken. */
  advance(): void {
    const next = this.peek()
    if (next === noData) return
    this.channels[this.channel].position++
    if (this.channel === commandChannel && next & endOfFile) this.report(0)
  }

  private finishListening(): void {
    const text = this.received.replace(/\r$/, '')
    if (this.channel === commandChannel && text !== '') this.command(text)
    else if (this.channel !== commandChannel && this.expecting === 'name') this.open(text)
    this.received = ''
    this.expecting = 'data'
  }

  private report(code: keyof typeof messages, track = 0): void {
    const twoDigits = (number: number) => String(number).padStart(2, '0')
    this.channels[commandChannel].open(bytesOf(`${twoDigits(code)},${messages[code]},${twoDigits(track)},00\r`))
  }

  private find(pattern: string): DiskFile | undefined {
    return this.disk.files.find((file) => file.type !== 'del' && matches(pattern, file))
  }

  /** A request is `[@][0:]NAME[,TYPE][,MODE]`. Channel 0 loads and channel 1 saves. */
  private open(request: string): void {
    const channel = this.channels[this.channel]
    const [path, ...options] = request.slice(request.indexOf(':') + 1).split(',')
    const name = path.slice(0, longestName)
    const type = options.map((option) => typeLetters[option[0]]).find(Boolean)
    const mode = ['R', 'W'][this.channel] ?? options.find((option) => /^[WA]/.test(option))?.[0] ?? 'R'
    const file = this.find(name)
    channel.open([])
    this.report(0)
    if (request[0] === '$') {
      const id = this.disk.image ? textOf(this.disk.image.subarray(idOffset, idOffset + 5)) : '65 2A'
      channel.open(listDirectory(this.disk, id.replaceAll('\xa0', ' '), request.includes(':') ? name : '*'))
    } else if (request[0] === '#' || type === 'rel') {
      this.#refuse(`the program opens ${type ? 'a relative file' : 'a block buffer'}, which drive 8 does not emulate`)
    } else if (name === '') this.report(34)
    else if (mode === 'W') {
      if (/[*?]/.test(name)) this.report(33)
      else if (file && request[0] !== '@') this.report(63)
      else channel.open([], { name, type: type ?? (this.channel === 1 ? 'prg' : 'seq') })
    } else if (!file) this.report(62)
    else if (type && type !== file.type) this.report(64)
    else channel.open(file.bytes, mode === 'A' ? { name: textOf(file.name), type: file.type } : undefined)
  }

  private close(number: number): void {
    if (number === commandChannel) {
      for (let other = 0; other < commandChannel; other++) this.close(other)
      return
    }
    const { writing, bytes } = this.channels[number]
    this.channels[number].open([])
    if (!writing) return
    const file = { name: Uint8Array.from(bytesOf(writing.name)), type: writing.type, bytes: Uint8Array.from(bytes) }
    const old = this.find(writing.name)
    this.store(old ? this.disk.files.map((it) => (it === old ? file : it)) : [...this.disk.files, file])
  }

  private store(files: readonly DiskFile[], name = this.disk.name): void {
    try {
      this.disk = { name, files, image: writeD64({ name, files }) }
    } catch (error) {
      if (!(error instanceof FormatError)) throw error
      this.report(72)
    }
  }

  private command(text: string): void {
    const { files } = this.disk
    const names = text
      .slice(text.indexOf(':') + 1)
      .split(/[,=]/)
      .map((name) => name.replace(/^\d?:/, ''))
    this.report(0)
    if (/^(M-[WE]|B-E|U[3-8C-H]|&)/.test(text)) {
      this.#refuse('the program sends code to the disk drive, as a fast loader does; drive 8 serves only KERNAL calls')
    } else if (/^U[J:I9]/.test(text)) this.report(73)
    else if (/^(U[12AB]|B-)/.test(text)) this.report(70)
    else if (/^[SRCN]/.test(text) && !text.includes(':')) this.report(34)
    else if (text[0] === 'S') {
      const kept = files.filter((file) => !names.some((pattern) => matches(pattern, file)))
      this.report(1, files.length - kept.length)
      if (kept.length < files.length) this.store(kept)
    } else if (text[0] === 'R' || text[0] === 'C') this.renameOrCopy(text[0] === 'R', names)
    else if (text[0] === 'N') this.store([], Uint8Array.from(bytesOf(names[0].slice(0, longestName))))
    else if (text[0] !== 'I' && text[0] !== 'V') this.report(31)
  }

  private renameOrCopy(renaming: boolean, [newName, ...oldNames]: readonly string[]): void {
    const sources = oldNames.flatMap((name) => this.find(name) ?? [])
    if (newName === '' || oldNames.length === 0) this.report(34)
    else if (sources.length < oldNames.length) this.report(62)
    else if (this.find(newName)) this.report(63)
    else {
      const name = Uint8Array.from(bytesOf(newName.slice(0, longestName)))
      const file = { name, type: sources[0].type, bytes: Uint8Array.from(sources.flatMap((it) => [...it.bytes])) }
      const { files } = this.disk
      this.store(renaming ? files.map((it) => (it === sources[0] ? { ...it, name } : it)) : [...files, file])
    }
  }
}
