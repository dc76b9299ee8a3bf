import type { Diagnostics } from '../source/diagnostics.ts'
import { gather } from '../source/lists.ts'
import type { IrFunction, IrGlobal, IrModule } from './ir.ts'

/** One module that shares the definitions of all. */
export function mergeModules(modules: readonly IrModule[], diagnostics: Diagnostics): IrModule {
  const merged: IrModule = {
    name: modules[0]?.name ?? '',
    functions: new Map(),
    globals: new Map(),
    externals: new Map(),
    forcedImports: new Set(modules.flatMap((module) => [...module.forcedImports])),
  }
  const isNew = ({ name, title, span }: IrFunction | IrGlobal) => {
    const earlier = merged.functions.get(name) ?? merged.globals.get(name)
    if (earlier) {
      diagnostics.error(span, `'${title}' is defined twice`, { message: 'it is also defined here', span: earlier.span })
    }
    return !earlier
  }
  for (const module of modules) {
    for (const fn of module.functions.values()) if (isNew(fn)) merged.functions.set(fn.name, fn)
    for (const global of module.globals.values()) if (isNew(global)) merged.globals.set(global.name, global)
  }
  for (const external of gather(modules, (module) => module.externals.values())) {
    const { name } = external
    if (merged.functions.has(name) || merged.globals.has(name)) continue
    const earlier = merged.externals.get(name) ?? external
    merged.externals.set(name, { ...earlier, zeroPage: earlier.zeroPage || external.zeroPage })
  }
  return merged
}
