/** What the user wants to stop at. It is kept by source line and by name, so that it outlasts patches and restarts. */
import { hex } from '../machine/hex.ts'
import { type DebugMap, type Point, waysOf } from './debug-map.ts'
import type { Watch } from './execution.ts'
import { globalsOf } from './inspect.ts'
import { movedLine } from './moved-line.ts'
import type { ProgramView } from './program-view.ts'

export interface LineBreakpoint {
  readonly file: string
  readonly line: number
}

/** `target` is a global, with any members and indexes after it; or an address, or a range of them. */
export interface Watchpoint {
  readonly target: string
  readonly reads: boolean
}

/** A number as `$C000`, `0xC000` or `C000`; or the name of a routine or a variable. */
export function parseAddress(text: string, view: ProgramView): number | undefined {
  const wanted = text.trim()
  for (const [index, { names }] of view.map.atoms.entries()) {
    const named = names.find(({ name }) => name === wanted)
    if (named) return view.live.addressOf(index) + named.offset
  }
  const digits = /^(?:\$|0x)?([\da-f]{1,4})$/i.exec(wanted)?.[1]
  return extentOfVariable(wanted, view)?.start ?? (digits === undefined ? undefined : Number.parseInt(digits, 16))
}

function extentOfVariable(path: string, view: ProgramView): Omit<Watch, 'reads'> | undefined {
  const continues = (name: string) => path.startsWith(name) && /^$|^[.[]/.test(path.slice(name.length))
  let variable = globalsOf(view, false).find(({ name }) => continues(name))
  for (const [step] of path.slice(variable?.name.length).matchAll(/\[[^\]]*\]?|\.?[^.[]+|./g)) {
    const { type, partCount = 0 } = variable ?? {}
    const index = type?.members?.findIndex(({ name }) => `.${name}` === step) ?? Number(/^\[(\d+)\]$/.exec(step)?.[1])
    variable = type?.kind !== 'pointer' && index >= 0 && index < partCount ? variable?.part(index) : undefined
  }
  return variable?.address === undefined ? undefined : { start: variable.address, size: variable.type.size }
}

export function extentOf(target: string, view: ProgramView): Omit<Watch, 'reads'> | undefined {
  const [from, to = from] = target.split('-').map((part) => parseAddress(part, view))
  const range = from === undefined || to === undefined || to < from ? undefined : { start: from, size: to - from + 1 }
  return extentOfVariable(target, view) ?? range
}

export class Breakpoints {
  lines: readonly LineBreakpoint[] = []
  /** Of instructions, as the disassembly names them: `draw+12`, or `$E544`. */
  instructions: readonly string[] = []
  watchpoints: readonly Watchpoint[] = []
  private map: DebugMap | undefined

  get isEmpty(): boolean {
    return this.lines.length + this.instructions.length + this.watchpoints.length === 0
  }

  /** Moves each breakpoint with its line, from the last build to this one. */
  follow(map: DebugMap): void {
    const textIn = (from: DebugMap | undefined, file: string) => from?.files.find(({ path }) => path === file)?.text
    this.lines = this.lines.map(({ file, line }) => {
      const before = textIn(this.map, file)
      const after = textIn(map, file)
      return { file, line: before === undefined || after === undefined ? line : movedLine(before, after, line) }
    })
    this.map = map
  }

  /** The lines of a file that the machine can stop at, in order. */
  stoppableLines(file: string): number[] {
    const { atoms = [], sites = [], files = [] } = this.map ?? {}
    const stops = atoms.flatMap(({ points }) =>
      points.flatMap(waysOf).flatMap((point) => (point.stop ? point.sites : [])),
    )
    const lines = stops.map((site) => sites[site]).filter((site) => files[site.file].path === file)
    return [...new Set(lines.map(({ line }) => line))].sort((a, b) => a - b)
  }

  /** A line that has no code of its own stands for the next one that has. */
  effectiveLine({ file, line }: LineBreakpoint): number | undefined {
    return this.stoppableLines(file).find((it) => it >= line)
  }

  toggleLine(file: string, line: number): void {
    const wanted = this.effectiveLine({ file, line }) ?? line
    const others = this.lines.filter((it) => it.file !== file || (this.effectiveLine(it) ?? it.line) !== wanted)
    this.lines = others.length < this.lines.length ? others : [...others, { file, line: wanted }]
  }

  toggleInstruction(name: string): void {
    const others = this.instructions.filter((it) => it !== name)
    this.instructions = others.length < this.instructions.length ? others : [...others, name]
  }

  /** What `Execution.arm` takes. */
  resolve(view: ProgramView): [(point: Point) => boolean, number[], Watch[]] {
    const { sites, files } = view.map
    const wanted = new Set([...this.lines, ...view.map.breakpoints].map((it) => `${it.file}:${this.effectiveLine(it)}`))
    const isWanted = ({ sites: [site] }: Point) => wanted.has(`${files[sites[site].file].path}:${sites[site].line}`)
    const addresses = this.instructions.flatMap((name) => {
      const [base, offset = 0] = name.split('+')
      const address = parseAddress(base, view)
      return address === undefined ? [] : address + Number(offset)
    })
    const watches = this.watchpoints.flatMap(({ target, reads }) => {
      const extent = extentOf(target, view)
      return extent ? { ...extent, reads } : []
    })
    return [isWanted, addresses, watches]
  }
}

/** The name by which `toggleInstruction` knows an address. */
export function instructionName(address: number, find: ReturnType<ProgramView['finder']>): string {
  const { atom, name, offset } = find(address)
  return !atom ? `$${hex(address, 4)}` : offset > 0 ? `${name}+${offset}` : name
}
