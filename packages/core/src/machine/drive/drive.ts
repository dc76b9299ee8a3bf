import { readD64 } from '../../formats/d64.ts'
import {
  addFile,
  contentOf,
  DiskFullError,
  type FileType,
  readFile,
  rewriteFile,
} from '../../formats/disk-directory.ts'
import { type Place, sectorSize } from '../../formats/disk-geometry.ts'
import { FormatError } from '../../formats/format-error.ts'
import { nameLength } from '../../formats/sector-disk.ts'
import { blockCommand, openBuffer, runBlockCommand } from './block-commands.ts'
import { Channel, endOfFile, noData } from './channel.ts'
import { bytesOf, findFile, listDirectory } from './directory.ts'
import { DiskSlot } from './disk-slot.ts'
import { DosError, Status, statusLine } from './dos-status.ts'
import { fileCommand, runFileCommand } from './file-commands.ts'

const deviceNumber = 8
const commandChannel = 15

/** The serial bus's commands: the high bits of a byte sent under ATN. */
const Bus = { listen: 0x20, talk: 0x40, data: 0x60, close: 0xe0, open: 0xf0, everyone: 0x1f } as const

const typeLetters: Record<string, FileType> = { S: 'seq', P: 'prg', U: 'usr', L: 'rel' }

/**
 * Commodore's drives look for a file's end only from its second byte on. So they run past the end of a file of one byte,
 * and give the sector's link and that byte again; and of an empty file, which another tool made, they give a whole sector.
 */
function asDelivered(bytes: Uint8Array): Uint8Array {
  const lastLink = [0, 2]
  if (bytes.length > 1) return bytes
  return bytes.length === 1
    ? Uint8Array.of(bytes[0], ...lastLink, bytes[0])
    : new Uint8Array(sectorSize - lastLink.length)
}

/** Drive 8: the DOS of a 1541, a 1571 or a 1581, as the disk requires. It has no processor, so it cannot run a fast loader. */
export class Drive {
  readonly slot = new DiskSlot()
  role: 'idle' | 'listener' | 'talker' = 'idle'
  channel = 0
  /** What the listener is being sent: a file's name, a command, or a file's content. */
  expecting: 'name' | 'data' = 'data'
  received = ''
  /** The next byte that is read comes one bit late. */
  outOfStep = false
  /** The error channel still holds the message from switching on. */
  fresh = true
  readonly channels = Array.from({ length: 16 }, () => new Channel())

  readonly #refuse: (message: string) => void

  /** `refuse` is told of a request that only a real drive could meet. */
  constructor(refuse: (message: string) => void) {
    this.#refuse = refuse
    this.report(Status.poweredOn)
  }

  get image(): Uint8Array {
    return this.slot.disk.image.slice()
  }

  /** Throws a `FormatError` if the image is cut short, or if its directory or a file loops. */
  insert(image: Uint8Array): void {
    readD64(image)
    this.slot.load(new Uint8Array(image))
    if (this.fresh) this.report(Status.poweredOn)
  }

  /** A byte sent under ATN. False if it calls on a device that is not there. */
  attention(byte: number): boolean {
    const device = byte & Bus.everyone
    if (byte < Bus.data) {
      this.finishListening()
      this.role = device !== deviceNumber ? 'idle' : byte & Bus.talk ? 'talker' : 'listener'
      this.channel = 0
      this.outOfStep = false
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
    if (this.expecting === 'name' || this.channel === commandChannel) this.received += String.fromCharCode(byte)
    else this.channels[this.channel].write(byte)
    return true
  }

  peek(): number {
    const next = this.role === 'talker' ? this.channels[this.channel].peek() : noData
    return this.outOfStep && next !== noData ? (next & endOfFile) | 0x80 | ((next & 0xff) >> 1) : next
  }

  /** The byte that `peek` gave has been taken. */
  advance(): void {
    const next = this.peek()
    if (next === noData) return
    this.channels[this.channel].advance()
    this.outOfStep = false
    if (this.channel === commandChannel && next & endOfFile) this.report(Status.ok)
  }

  private finishListening(): void {
    const text = this.received.replace(/\r$/, '')
    if (this.channel === commandChannel && text !== '') this.attempt(() => this.command(text))
    else if (this.channel !== commandChannel && this.expecting === 'name') this.attempt(() => this.open(text))
    this.received = ''
    this.expecting = 'data'
  }

  private report(code: number, place?: Place): void {
    const line = statusLine(this.slot.disk.geometry.format, code, place)
    this.fresh = code === Status.poweredOn
    this.channels[commandChannel].open({ kind: 'read', bytes: bytesOf(line) })
  }

  /** Does a request, and leaves its outcome in the error channel. A program can break links by writing sectors. */
  private attempt(request: () => void): void {
    try {
      request()
      this.report(Status.ok)
    } catch (error) {
      if (error instanceof DosError) this.report(error.code, error.place)
      else if (error instanceof FormatError) this.report(error instanceof DiskFullError ? Status.full : Status.badPlace)
      else throw error
    }
  }

  /** Channels 0 and 1 get the directory as a listing, and the others its sectors as they are. */
  private directory(request: string): Uint8Array {
    const { disk } = this.slot
    if (this.channel > 1) return contentOf(disk, disk.chain(disk.geometry.header[0], 'the directory'))
    return listDirectory(disk, request.includes(':') ? request.slice(request.indexOf(':') + 1) : '*')
  }

  private open(request: string): void {
    const channel = this.channels[this.channel]
    channel.open()
    if (request[0] === '$') channel.open({ kind: 'read', bytes: this.directory(request) })
    else if (request[0] === '#') openBuffer(channel)
    else this.openFile(channel, request)
  }

  /** A request is `[@][0:]NAME[,TYPE][,MODE]`. Channel 0 loads and channel 1 saves. */
  private openFile(channel: Channel, request: string): void {
    const { disk } = this.slot
    const [path, ...options] = request.slice(request.indexOf(':') + 1).split(',')
    const name = path.slice(0, nameLength)
    const type = options.map((option) => typeLetters[option[0]]).find(Boolean)
    const mode = ['R', 'W'][this.channel] ?? options.find((option) => /^[WA]/.test(option))?.[0] ?? 'R'
    const file = findFile(disk, name)
    if (type === 'rel') this.#refuse('the program opens a relative file, which drive 8 does not emulate')
    else if (name === '') throw new DosError(Status.noName)
    else if (mode === 'W') {
      if (/[*?]/.test(name)) throw new DosError(Status.badName)
      if (file && request[0] !== '@') throw new DosError(Status.exists)
      channel.open({ kind: 'write', name, type: type ?? (this.channel === 1 ? 'prg' : 'seq') })
    } else if (!file) throw new DosError(Status.notFound)
    else if (type && type !== file.type) throw new DosError(Status.wrongType)
    else if (mode === 'A') {
      const written = [...readFile(disk, file)]
      channel.open({ kind: 'write', name, type: file.type })
      channel.written = written
    } else channel.open({ kind: 'read', bytes: asDelivered(readFile(disk, file)) })
  }

  /** A drive does not write an empty file: it puts a RETURN into it. */
  private close(number: number): void {
    if (number === commandChannel) {
      for (let other = 0; other < commandChannel; other++) this.close(other)
      return
    }
    const { use, written } = this.channels[number]
    this.channels[number].open()
    if (use?.kind !== 'write') return
    this.attempt(() => {
      const disk = this.slot.writable()
      const old = findFile(disk, use.name)
      const content = written.length > 0 ? Uint8Array.from(written) : bytesOf('\r')
      if (old) rewriteFile(disk, old, use.type, content)
      else addFile(disk, bytesOf(use.name), use.type, content)
    })
  }

  /** Initialising, validating and the 1571's mode switches have nothing to do here. */
  private command(text: string): void {
    if (/^(M-[WE]|B[A-Z]*-E|U[3-8C-H]|&)/.test(text)) {
      this.#refuse('the program sends code to the disk drive, as a fast loader does; drive 8 serves only KERNAL calls')
    } else if (/^U[J:I9]/.test(text)) throw new DosError(Status.poweredOn)
    else if (blockCommand.test(text)) runBlockCommand(this.slot, this.channels, text)
    else if (fileCommand.test(text)) runFileCommand(this.slot.writable(), text)
    else if (!/^(I|V|U0>)/.test(text)) throw new DosError(Status.unknownCommand)
  }
}
