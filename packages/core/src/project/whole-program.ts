/** Compiles all of a program's C together, in the knowledge of what else will be linked. */
import { bind } from '../link/bind.ts'
import type { Config } from '../link/config.ts'
import { layOut } from '../link/layout.ts'
import type { LinkOptions } from '../link/options.ts'
import { configImports, isLibrary, type LinkInput } from '../link/select.ts'
import type { Library, ObjectFile } from '../object/object-file.ts'
import { Diagnostics } from '../source/diagnostics.ts'
import { compileModules } from './backend.ts'
import type { BackendOptions } from './backend-options.ts'
import { isIr, type Unit } from './units.ts'

const runtimeZeroPage = 26
const zeroPageEnd = 0x100

const namesOf = (symbols: readonly { name: string }[]) => symbols.map(({ name }) => name)
const holdsRuntimeZeroPage = ({ exports }: ObjectFile) => exports.some(({ name }) => name === 'sp' || name === 'c_sp')

const digests = new WeakMap<Library, { imports: string[]; takingZeroPage: ObjectFile[] }>()

function digestOf(library: Library) {
  const takesZeroPage = ({ sections }: ObjectFile) =>
    sections.some((it) => it.addressSize === 'zeroPage' && it.bytes.length > 0)
  const digest = digests.get(library) ?? {
    imports: [...new Set(library.members.flatMap(({ imports }) => namesOf(imports)))],
    takingZeroPage: library.members.filter((member) => takesZeroPage(member) && !holdsRuntimeZeroPage(member)),
  }
  digests.set(library, digest)
  return digest
}

/** Lays out the rest of the program, with every library member that might take zero page, to see what is left. */
function spareZeroPage(objects: ObjectFile[], members: ObjectFile[], config: Config, options: LinkOptions): number {
  const possible = [...objects, ...members]
  const ignored = new Diagnostics()
  const { areas, segments } = layOut(bind(possible, config, options, ignored), ignored)
  const index = segments.findIndex(({ name }) => name === 'ZEROPAGE')
  const area = areas.find(({ name }) => name === segments[index]?.rule.run)
  const isPinned = segments
    .slice(index + 1)
    .some(({ rule }) => rule.run === area?.name && (rule.start || rule.offset || rule.align))
  if (!area || isPinned) return 0
  const reserved = objects.some(holdsRuntimeZeroPage) ? 0 : runtimeZeroPage
  return Math.max(0, Math.min(area.size, zeroPageEnd - area.start) - area.used - reserved)
}

export function surroundingsOf(
  others: readonly LinkInput[],
  config: Config,
  options: LinkOptions,
): NonNullable<BackendOptions['wholeProgram']> {
  const objects = others.flatMap((input) => (isLibrary(input) ? [] : [input]))
  const libraries = others.filter(isLibrary)
  const members = libraries.flatMap((library) => digestOf(library).takingZeroPage)
  const imported = objects.flatMap(({ imports }) => namesOf(imports))
  const exported = objects.flatMap(({ exports }) => namesOf(exports))
  return {
    foreignImports: new Set([...imported, ...configImports(config), ...(options.forcedImports ?? [])]),
    foreignExports: new Set(exported),
    libraryImports: new Set(libraries.flatMap((library) => digestOf(library).imports)),
    library: libraries.length === 1 ? libraries[0] : undefined,
    spareZeroPage: spareZeroPage(objects, members, config, options),
  }
}

/** The linker's inputs. The C becomes one object, which stands where the first C unit stood. */
export function compileTogether(
  units: readonly Unit[],
  config: Config,
  options: LinkOptions,
  backend: BackendOptions,
  diagnostics: Diagnostics,
): LinkInput[] {
  const others = units.flatMap((unit) => (isIr(unit) ? [] : [unit.input]))
  const modules = units.flatMap((unit) => (isIr(unit) ? [unit.module] : []))
  if (modules.length === 0) return others
  const wholeProgram = surroundingsOf(others, config, options)
  const { object } = compileModules(modules, { ...backend, wholeProgram }, diagnostics)
  return others.toSpliced(units.findIndex(isIr), 0, object)
}
