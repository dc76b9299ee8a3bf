/** The `.dbg` directives that carry C's lines and symbols through an assembler, as cc65 writes them under `-g`. */
import type { CSymbol, DebugInfo } from '../object/debug-info.ts'

/** Gives the name that the assembly has for the start of a section. */
type SectionName = (section: number) => string

export class DebugDirectives {
  private readonly info: DebugInfo
  private readonly sectionName: SectionName
  /** By section and offset. */
  private readonly starts = new Map<string, string>()

  constructor(info: DebugInfo, sectionName: SectionName) {
    this.info = info
    this.sectionName = sectionName
    for (const { file, line, ranges } of info.lines)
      for (const { section, offset } of ranges)
        this.starts.set(`${section} ${offset}`, `\t.dbg line, "${info.files[file].path}", ${line}`)
  }

  head(): string[] {
    return ['\t.debuginfo on', ...this.info.files.map((it) => `\t.dbg file, "${it.path}", ${it.size}, ${it.time}`)]
  }

  /** The symbols of the file's own scope. They come last, when all that they name is known. */
  foot(): string[] {
    return this.symbolsOf(0)
  }

  /** For a function, the lines that stand in place of its label and after its code. */
  around(section: number): { opening: string[]; closing: string[] } | undefined {
    const scope = this.info.scopes.findIndex((it) => it.label !== undefined && it.ranges[0].section === section)
    if (scope < 0) return undefined
    return {
      opening: [`.proc ${this.sectionName(section)}`, ...this.symbolsOf(scope)],
      closing: ['\t.dbg line', '.endproc'],
    }
  }

  before(section: number, offset: number): string[] {
    const directive = this.starts.get(`${section} ${offset}`)
    return directive ? [directive] : []
  }

  private symbolsOf(scope: number): string[] {
    return (this.info.cSymbols ?? []).flatMap((it) => (it.scope === scope ? this.describe(it) : []))
  }

  private describe({ name, isFunction, storage, symbol = 0, type, scope }: CSymbol): string[] {
    const { value, name: own } = this.info.symbols[symbol]
    const directive = (label: string) =>
      `\t.dbg ${isFunction ? 'func' : 'sym'}, "${name}", "${type}", ${storage}, "${label}"`
    if (value.kind !== 'section') return [directive(own)]
    const start = this.sectionName(value.section)
    if (isFunction || scope === 0) return [directive(start)]
    // A local may lie anywhere in a frame, and needs a name for that place.
    return [`M${symbol} := ::${start} + ${value.offset}`, directive(`M${symbol}`)]
  }
}
