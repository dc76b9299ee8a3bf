/** What a source becomes, and what can be asked of a program's units before they are linked. */
import type { IrModule } from '../ir/ir.ts'
import type { Config } from '../link/config.ts'
import { isLibrary, type LinkInput } from '../link/select.ts'
import type { Section } from '../object/object-file.ts'

/** IR, which is compiled together with the rest of the program's; or an object or a library. */
export type Unit =
  { readonly kind: 'ir'; readonly module: IrModule } | { readonly kind: 'linkable'; readonly input: LinkInput }

export const isIr = (unit: Unit) => unit.kind === 'ir'

/** Those of the objects, which unlike a library's are sure to be linked. */
export function sectionsOf(units: readonly Unit[]): Section[] {
  return units.flatMap((unit) => (isIr(unit) || isLibrary(unit.input) ? [] : unit.input.sections))
}

export function definesMain(unit: Unit): boolean {
  if (isIr(unit)) return unit.module.functions.has('_main')
  return (isLibrary(unit.input) ? unit.input.members : [unit.input]).some(({ exports }) =>
    exports.some(({ name }) => name === '_main'),
  )
}

/** Whether the cfg starts a program in STARTUP, and nothing but `main` could bring in code for that. */
export function lacksMain(units: readonly Unit[], config: Config): boolean {
  const startsItself = sectionsOf(units).some(({ segment, bytes }) => segment === 'STARTUP' && bytes.length > 0)
  const needsStart = config.segments.some(({ name, optional }) => name === 'STARTUP' && !optional)
  return needsStart && !startsItself && !units.some(definesMain)
}
