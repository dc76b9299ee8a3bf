/** Reads from the library's own code which zero page each routine touches, so that a caller can keep values in the rest. */
import { type Cell, registersAndFlags, scratch, zeroPagePlace } from '../codegen/cells.ts'
import type { Convention } from '../codegen/select-calls.ts'
import { opcodes } from '../isa/opcodes.ts'
import type { Expression, Library, ObjectFile } from '../object/object-file.ts'
import { reachableFrom } from '../opt/call-graph.ts'

const firstCells = new Map(
  scratch.filter((cell) => zeroPagePlace(cell).offset === 0).map((cell) => [zeroPagePlace(cell).symbol, cell]),
)

function baseOf(value: Expression): { base: Expression; offset: number } {
  const isSum = value.kind === 'binary' && value.operator === '+'
  return isSum && value.right.kind === 'number'
    ? { base: value.left, offset: value.right.value }
    : { base: value, offset: 0 }
}

/** Nothing if the member may go anywhere: through a pointer, through code that is written at run time, or by an index. */
function touchedBy({ sections }: ObjectFile, isCode: (name: string) => boolean): Cell[] | undefined {
  const cells: Cell[] = []
  for (const { bytes, relocations, segment } of sections) {
    for (const relocation of relocations) {
      const { base, offset } = baseOf(relocation.value)
      const { mnemonic, mode } = opcodes[bytes[relocation.offset - 1] ?? 0]
      const first = base.kind === 'import' ? firstCells.get(base.name) : undefined
      const leadsToCode =
        base.kind === 'import'
          ? isCode(base.name)
          : base.kind === 'section' && sections[base.section].segment === 'CODE'
      if (mode === 'indirect' && segment === 'CODE') return undefined
      if (first !== undefined) {
        if (mode !== 'zeroPage' && mode !== 'indirectY') return undefined
        cells.push(first + offset)
      } else if (
        mnemonic === 'jsr' || mnemonic === 'jmp' ? !leadsToCode : leadsToCode && /^(st.|inc|dec)$/.test(mnemonic)
      )
        return undefined
      else if (
        relocation.size === 1 &&
        base.kind === 'import' &&
        /^(c_)?sp$/.test(base.name) &&
        mode !== 'zeroPage' &&
        mode !== 'indirectY'
      )
        return undefined
    }
  }
  return cells
}

/** `needs` are the names that the routine brings into a link. */
type Routine = Convention & { readonly needs: ReadonlySet<string> }

const known = new WeakMap<Library, (name: string) => Routine | undefined>()

function analyse({ members }: Library) {
  const homes = new Map(
    members.flatMap((member) => member.exports.map(({ name, value }) => [name, { member, value }] as const)),
  )
  const isCode = (name: string) => {
    const { member, value } = homes.get(name) ?? {}
    const base = value && baseOf(value).base
    // A number is an entry of the KERNAL.
    return base?.kind === 'number' || (base?.kind === 'section' && member?.sections[base.section].segment === 'CODE')
  }
  const results = new Map<string, Routine | undefined>()
  const conventionOf = (name: string) => {
    const needs = reachableFrom([name], (it) => homes.get(it)?.member.imports.map((each) => each.name) ?? [])
    const used = new Set([...needs].flatMap((it) => homes.get(it)?.member ?? []))
    const touched = [...used].map((member) => touchedBy(member, isCode))
    if (!isCode(name) || /setjmp$/.test(name) || touched.includes(undefined)) return undefined
    const clobbers = [...registersAndFlags, ...scratch.filter((cell) => touched.some((cells) => cells?.includes(cell)))]
    return { arrivals: [], uses: [...registersAndFlags, ...scratch], clobbers, needs }
  }
  return (name: string) => {
    if (!results.has(name)) results.set(name, conventionOf(name))
    return results.get(name)
  }
}

/** `isReplaced` tells the names that the program defines itself, and for which the library's code is not used. */
export function libraryConvention(
  library: Library,
  name: string,
  isReplaced: (name: string) => boolean,
): Convention | undefined {
  const lookUp = known.get(library) ?? analyse(library)
  known.set(library, lookUp)
  const { needs, ...convention } = lookUp(name) ?? {}
  return needs && ![...needs].some(isReplaced) ? (convention as Convention) : undefined
}
