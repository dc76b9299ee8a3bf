/** From IR modules to one object: analyses the program, then compiles each function after those that it calls. */
import { generate } from '../codegen/generate.ts'
import { type Compiled, gatherPieces } from '../codegen/pieces.ts'
import { writeAssembly } from '../codegen/write-assembly.ts'
import { writeObject } from '../codegen/write-object.ts'
import type { IrModule } from '../ir/ir.ts'
import { mergeModules } from '../ir/merge.ts'
import type { ObjectFile } from '../object/object-file.ts'
import { type Optimised, optimise, type Prepared, prepare } from '../opt/pipeline.ts'
import { analyseProgram } from '../opt/program-facts.ts'
import type { Diagnostics } from '../source/diagnostics.ts'
import type { BackendOptions } from './backend-options.ts'

export interface CompiledModules {
  readonly object: ObjectFile
  assembly(): string
}

export function compileModules(
  modules: readonly IrModule[],
  options: BackendOptions,
  diagnostics: Diagnostics,
): CompiledModules {
  const { wholeProgram, observer } = options
  const optimises = options.optimise !== 'none'
  const module = mergeModules(modules, diagnostics)
  const prepared = new Map([...module.functions].map(([name, fn]) => [name, prepare(fn, observer)]))
  const facts = analyseProgram(
    module,
    new Map([...prepared].map(([name, { summary }]) => [name, summary])),
    wholeProgram,
  )

  const optimised = new Map<string, Optimised>()
  const order = facts.components.flat().filter((name) => prepared.has(name))
  const bodies = optimises ? (name: string) => optimised.get(name)?.body : undefined
  for (const name of order) optimised.set(name, optimise(prepared.get(name) as Prepared, facts, bodies, observer))

  const compiled = new Map<string, Compiled>()
  const compile = (name: string): Compiled => {
    let result = compiled.get(name)
    if (!result) {
      const fn = optimised.get(name) as Optimised
      const conventions = (callee: string) => (optimised.has(callee) ? compile(callee).convention : undefined)
      result = {
        ...generate(fn, conventions, { optimises, spareZeroPage: wholeProgram?.spareZeroPage ?? 0 }),
        locals: fn.locals,
      }
      compiled.set(name, result)
    }
    return result
  }
  const pieces = gatherPieces(module, facts, compile)
  return { object: writeObject(pieces, module, diagnostics), assembly: () => writeAssembly(pieces, module) }
}
