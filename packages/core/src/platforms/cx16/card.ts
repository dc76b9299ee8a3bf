/** The SD card, as CMDR-DOS shows it on the peripheral bus: one folder of files with long names. Bytes are kept as strings. */
import { Status, statusLine } from '../../machine/drive/dos-status.ts'

export interface CardFile {
  readonly name: string
  readonly data: string
}

export const commandChannel = 15
const capacity = 32 << 20
const tellCode = 7

/** Case does not count. Nor does what C's character map does to capitals and the underscore. */
const folded = (name: string) =>
  name
    .replace(/[\xc1-\xda]/g, (it) => String.fromCharCode(it.charCodeAt(0) & 0x7f))
    .replaceAll('\xa4', '_')
    .toUpperCase()

function matches(pattern: string, name: string): boolean {
  const wanted = folded(pattern)
  const text = folded(name)
  let ends = [0]
  for (const character of wanted) {
    if (character !== '*')
      ends = ends.filter((at) => text[at] && (character === '?' || character === text[at])).map((at) => at + 1)
    else if (ends.length > 0) ends = Array.from({ length: text.length + 1 - ends[0] }, (_, index) => ends[0] + index)
  }
  return ends.includes(text.length)
}

/** Without the partition and the path to the root. */
const bare = (name: string) => name.replace(/^[^:]*:/, '').replace(/^\/+/, '')

class Channel {
  /** Empty while it is closed. */
  mode = ''
  name = ''
  data = ''
  position = 0
}

export class Card {
  files: readonly CardFile[] = []
  readonly channels = Array.from({ length: 16 }, () => new Channel())
  status = '73,CMDR-DOS V1.0 X16,00,00\r'

  /** Adds a file, or replaces its namesake. With no data, removes that. */
  put(name: string, data: string | undefined): void {
    const others = this.files.filter((file) => folded(file.name) !== folded(name))
    this.files = data === undefined ? others : [...others, { name, data }]
  }

  open(number: number, text: string): void {
    if (number === commandChannel) {
      this.command(text)
      return
    }
    this.close(number)
    const [path, ...options] = text.split(',')
    const name = bare(path)
    const letter = options.map((option) => folded(option)[0]).findLast((it) => 'RWAM'.includes(it))
    const mode = number === 1 ? 'W' : number === 0 ? 'R' : (letter ?? 'R')
    const file = text[0] === '$' ? { name, data: this.#listing(text) } : this.files.find((it) => matches(name, it.name))
    if (name === '') this.#report(Status.noName)
    else if (mode === 'W' && /[*?/]/.test(name)) this.#report(Status.badName)
    else if (mode === 'W' && file && text[0] !== '@') this.#report(Status.exists)
    else if (mode !== 'W' && mode !== 'M' && !file) this.#report(Status.notFound)
    else {
      const data = mode === 'W' ? '' : (file?.data ?? '')
      Object.assign(this.channels[number], {
        mode,
        name: file?.name ?? name,
        data,
        position: mode === 'A' ? data.length : 0,
      })
      this.#report(Status.ok)
    }
  }

  close(number: number): void {
    const channel = this.channels[number]
    if (channel.mode !== '' && channel.mode !== 'R') this.put(channel.name, channel.data)
    Object.assign(channel, new Channel())
  }

  /** A byte, plus 256 if it is the last. -1 if there is none. */
  read(number: number): number {
    if (number === commandChannel) {
      const { status } = this
      this.status = status.slice(1)
      if (this.status !== '') return status.charCodeAt(0)
      this.#report(Status.ok)
      return status.charCodeAt(0) | 0x100
    }
    const channel = this.channels[number]
    if (!'RM'.includes(channel.mode) || channel.position >= channel.data.length) return -1
    return channel.data.charCodeAt(channel.position++) | (channel.position === channel.data.length ? 0x100 : 0)
  }

  /** False if the channel takes nothing. */
  write(number: number, bytes: string): boolean {
    const channel = this.channels[number]
    const { data, position, mode } = channel
    if (mode === '' || mode === 'R') return false
    if (position + bytes.length > capacity) {
      this.#report(Status.full)
      return false
    }
    channel.position += bytes.length
    channel.data =
      position === data.length ? data + bytes : data.slice(0, position) + bytes + data.slice(channel.position)
    return true
  }

  command(text: string): void {
    const channel = this.channels[text.charCodeAt(1) & 0x0f]
    const line = text.replace(/\r$/, '')
    const [target, sources = ''] = bare(line).split('=')
    if (line === '') return
    if (/^[PT][^-]/.test(text) && channel.mode === '') this.#report(Status.noChannel)
    else if (text[0] === 'P') {
      const position = [2, 3, 4, 5].reduce((sum, at) => sum + (text.charCodeAt(at) || 0) * 256 ** (at - 2), 0)
      channel.position = Math.min(position, channel.data.length)
      this.#report(Status.ok)
    } else if (/^T[^-]/.test(text)) {
      const numbers = [channel.position, channel.data.length].map((it) =>
        it.toString(16).toUpperCase().padStart(8, '0'),
      )
      this.status = `0${tellCode},${numbers.join(' ')},00,00\r`
    } else if (/^(I|V|U[IJ9:]|CD\d?:?\/+:?$)/.test(line)) this.#report(Status.ok)
    else if (/^S[^-]*:/.test(line)) {
      const kept = this.files.filter(({ name }) => !target.split(',').some((pattern) => matches(bare(pattern), name)))
      this.#report(Status.scratched, this.files.length - kept.length)
      this.files = kept
    } else if (/^(R|C)([^-DP][^:]*)?:.+=/.test(line)) this.#copy(target, sources.split(','), line[0] === 'R')
    else this.#report(line.startsWith('CD') ? Status.notFound : Status.unknownCommand)
  }

  #copy(target: string, names: readonly string[], renames: boolean): void {
    const sources = names.flatMap((name) => this.files.find((file) => matches(bare(name), file.name)) ?? [])
    if (sources.length < names.length) this.#report(Status.notFound)
    else if (this.files.some(({ name }) => matches(target, name))) this.#report(Status.exists)
    else {
      if (renames) this.put(sources[0].name, undefined)
      this.put(target, sources.map(({ data }) => data).join(''))
      this.#report(Status.ok)
    }
  }

  #report(code: number, count = 0): void {
    this.status = statusLine('d64', code, [count, 0])
  }

  /** A BASIC program, as from any Commodore drive. */
  #listing(request: string): string {
    const pattern = /:([^=,]+)/.exec(request)?.[1] ?? '*'
    const line = (number: number, text: string) => `\x01\x01${String.fromCharCode(number & 0xff, number >> 8)}${text}\0`
    const entries = this.files
      .filter(({ name }) => matches(pattern, name))
      .map(({ name, data }) => {
        const blocks = Math.min(0xffff, Math.ceil(data.length / 256))
        return line(
          blocks,
          `${''.padEnd(4 - String(blocks).length)}${`"${name.replace(/[a-z]/g, folded)}"`.padEnd(18)} PRG  `,
        )
      })
    return `\x01\x08${line(0, `\x12"${'HOT65'.padEnd(16)}" FAT32`)}${entries.join('')}${line(capacity >> 20, 'MB FREE.')}\0\0`
  }
}
