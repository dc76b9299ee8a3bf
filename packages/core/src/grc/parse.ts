/** Reads a `.grc` file, up to its first error. */
import { systemFontWidth } from '../formats/geos-font-metrics.ts'
import { type Diagnostics, visibleName } from '../source/diagnostics.ts'
import { directoryOf, type Files } from '../source/files.ts'
import { findFile, unlessRefused } from '../source/find-file.ts'
import type { SourceFile, Span } from '../source/source-file.ts'
import {
  type GeosDate,
  type GeosHeader,
  type GeosMemory,
  type GeosMenu,
  type GeosMenuItem,
  type GeosResources,
  iconSize,
  itemTypes,
} from './resources.ts'
import { GrcError, type Token, Tokens } from './tokens.ts'

export interface GrcOptions {
  readonly system: 'geos-cbm' | 'geos-apple'
  /** For a header with no `date`, in seconds since 1970. */
  readonly time?: number
  /** With these, the icon's file is read. */
  readonly files?: Files
}

const fixedTime = Date.UTC(2000, 0, 1) / 1000
const mostItems = 31
const lastOverlay = 19
/** In pixels: the room around an item's text, the height of a bar, and that of a row. */
const Box = { padding: 8, bar: 15, row: 14 } as const

type Fields<Result> = Record<string, () => Partial<Result>>

function dateAt(seconds: number): GeosDate {
  const at = new Date(seconds * 1000)
  const year = at.getUTCFullYear() % 100
  const month = at.getUTCMonth() + 1
  const day = at.getUTCDate()
  return { year, month, day, hour: at.getUTCHours(), minute: at.getUTCMinutes() }
}

class Parser {
  private readonly tokens: Tokens
  private readonly options: GrcOptions
  private readonly menus = new Map<string, GeosMenu>()
  /** Where each submenu is first named. */
  private readonly submenus = new Map<string, Span>()

  constructor(tokens: Tokens, options: GrcOptions) {
    this.tokens = tokens
    this.options = options
  }

  /** file: (header | menu | memory)* */
  file(): GeosResources {
    const { tokens } = this
    const spans = new Map<string, Span>()
    let header: GeosHeader | undefined
    let memory: GeosMemory | undefined
    while (tokens.next.kind !== 'end') {
      const { span } = tokens.next
      const section = tokens.choice(['HEADER', 'MENU', 'MEMORY'])
      if (section !== 'MENU' && spans.has(section)) throw new GrcError(span, `a file has only one ${section}`)
      spans.set(section, span)
      if (section === 'HEADER') header = this.header()
      else if (section === 'MEMORY') memory = this.memory()
      else this.menu()
    }
    if (header?.structure === 'VLIR' && !memory?.overlayNumbers)
      throw new GrcError(spans.get('HEADER') as Span, 'a VLIR application needs a MEMORY section with overlaynums')
    if (header?.structure === 'SEQ' && memory?.overlayNumbers?.some(Boolean))
      throw new GrcError(spans.get('MEMORY') as Span, "overlays need 'structure VLIR' in the HEADER")
    return { header, menus: Object.fromEntries(this.menus), memory }
  }

  /** fields: '{' (NAME value)* '}' */
  private fields<Result>(readers: Fields<Result>): Partial<Result> {
    const result: Partial<Result> = {}
    this.tokens.mark('{')
    while (!this.tokens.accept('}')) Object.assign(result, readers[this.tokens.choice(Object.keys(readers), "'}'")]())
    return result
  }

  /** header: 'HEADER' TYPE STRING STRING STRING fields */
  private header(): GeosHeader {
    const { tokens, options } = this
    const isApple = options.system === 'geos-apple'
    const type = tokens.choice<GeosHeader['type']>(isApple ? ['APPLICATION'] : ['APPLICATION', 'AUTO_EXEC'])
    const { span } = tokens.next
    const dosName = tokens.text("the file's name", isApple ? 15 : 16)
    if (dosName === '') throw new GrcError(span, "the file's name is empty")
    const names = { dosName, className: tokens.text('the class name', 12), version: tokens.text('the version', 4) }
    const given = this.fields<GeosHeader>({
      author: () => ({ author: tokens.text('the author', 62) }),
      info: () => ({ info: tokens.text('the info text', 95) }),
      date: () => ({ date: this.date() }),
      dostype: () => ({ dosType: tokens.choice(['SEQ', 'PRG', 'USR']) }),
      mode: () => ({ mode: tokens.choice(['any', '40only', '80only', 'c64only']) }),
      structure: () => ({ structure: tokens.choice(['SEQ', 'VLIR']) }),
      icon: () => ({ icon: this.icon(tokens.string("the icon's file")) }),
    })
    const defaults = { author: 'hot65', info: '', date: dateAt(options.time ?? fixedTime) }
    return { type, ...names, ...defaults, dosType: 'USR', mode: '40only', structure: 'SEQ', ...given }
  }

  /** date: YEAR MONTH DAY HOUR MINUTE */
  private date(): GeosDate {
    const { tokens } = this
    return {
      year: tokens.number('the year', 0, 9999) % 100,
      month: tokens.number('the month', 1, 12),
      day: tokens.number('the day', 1, 31),
      hour: tokens.number('the hour', 0, 23),
      minute: tokens.number('the minute', 0, 59),
    }
  }

  private icon({ text: file, span }: Token): GeosHeader['icon'] {
    const { files } = this.options
    if (!files) return { file }
    const fail = (message: string) => {
      throw new GrcError(span, message)
    }
    const found = unlessRefused(() => findFile(files, file, [directoryOf(span.file.path), '.']), fail)
    if (!found) return fail(`cannot find the file '${visibleName(file)}'`)
    if (found.bytes.length < iconSize) fail(`an icon has ${iconSize} bytes, but '${file}' has ${found.bytes.length}`)
    return { file, bytes: [...found.bytes.subarray(0, iconSize)] }
  }

  /** memory: 'MEMORY' fields */
  private memory(): GeosMemory {
    const { tokens } = this
    return this.fields<GeosMemory>({
      stacksize: () => ({ stackSize: tokens.number("the stack's size", 0, 0xffff) }),
      overlaysize: () => ({ overlaySize: tokens.number("an overlay's size", 0, 0xffff) }),
      backbuffer: () => ({ backBuffer: tokens.choice(['yes', 'no']) === 'yes' }),
      overlaynums: () => {
        const numbers = new Set<number>()
        do numbers.add(tokens.number('a record number', 0, lastOverlay))
        while (tokens.accept(',') || tokens.atNumber)
        return { overlayNumbers: [...numbers].sort((a, b) => a - b) }
      },
    })
  }

  /** menu: 'MENU' NAME LEFT ',' TOP ORIENTATION '{' item+ '}' */
  private menu(): void {
    const { tokens } = this
    const { text: name, span } = tokens.name("the menu's name")
    if (this.menus.has(name)) throw new GrcError(span, `there is already a menu '${name}'`)
    const left = tokens.number('the left edge', 0, 639)
    tokens.accept(',')
    const top = tokens.number('the top edge', 0, 199)
    const orientation = tokens.choice(['HORIZONTAL', 'VERTICAL'])
    tokens.mark('{')
    const items = [this.item()]
    while (!tokens.accept('}')) {
      if (tokens.next.kind !== 'string') tokens.expected("an item's text in quotes, or '}'")
      if (items.length === mostItems) throw new GrcError(tokens.next.span, `a menu has at most ${mostItems} items`)
      items.push(this.item())
    }
    const earlyUse = this.submenus.get(name)
    if (earlyUse) throw new GrcError(earlyUse, `the submenu '${name}' must be defined before the menu that opens it`)

    const widths = items.map(({ text }) => systemFontWidth(text) + Box.padding)
    const isBar = orientation === 'HORIZONTAL'
    const right = left + (isBar ? widths.reduce((sum, width) => sum + width) : Math.max(...widths)) - 1
    const bottom = top + (isBar ? Box.bar : Box.row * items.length)
    if (bottom > 0xff) throw new GrcError(span, `the menu '${name}' ends at line ${bottom}, far below the screen`)
    this.menus.set(name, { name, orientation, left, top, right, bottom, items })
  }

  /** item: STRING TYPE ('|' TYPE)* NAME */
  private item(): GeosMenuItem {
    const { tokens } = this
    const { span: textSpan } = tokens.next
    const text = tokens.text("an item's text", 255)
    if (/(?<!\\)(\\\\)*\\$/.test(text)) throw new GrcError(textSpan, 'the text is a C string, so it cannot end in \\')
    let type = 0
    do type |= itemTypes[tokens.choice(['MENU_ACTION', 'SUB_MENU', 'DYN_SUB_MENU'])]
    while (tokens.accept('|'))
    const { text: target, span } = tokens.name('the name of a function or a menu')
    if (type === itemTypes.SUB_MENU && !this.submenus.has(target)) this.submenus.set(target, span)
    if (type !== itemTypes.SUB_MENU && this.menus.has(target))
      throw new GrcError(span, `'${target}' is a menu, so this item's type must be SUB_MENU`)
    return { text, type, target }
  }
}

/** Nothing after an error. */
export function parseGrc(source: SourceFile, options: GrcOptions, diagnostics: Diagnostics): GeosResources | undefined {
  try {
    return new Parser(new Tokens(source, diagnostics), options).file()
  } catch (error) {
    if (!(error instanceof GrcError)) throw error
    diagnostics.error(error.span, error.message)
    return undefined
  }
}
