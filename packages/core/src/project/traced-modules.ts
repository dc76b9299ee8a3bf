/** Modules made ready to be compiled for a debugger: each instruction's span becomes an origin. */
import { cloneFunction } from '../ir/clone.ts'
import { instructionsOf } from '../ir/graph.ts'
import type { IrFunction, IrModule } from '../ir/ir.ts'
import { type Homes, type Origin, Trace } from '../ir/origins.ts'
import { slotAddress } from '../ir/values.ts'

function tracedFunction(source: IrFunction, module: IrModule): IrFunction {
  const fn = { ...cloneFunction(source), trace: new Trace() }
  const named = fn.slots.flatMap((slot) => {
    const variable = module.variables?.get(slot)?.()
    return variable ? [[variable, { address: slotAddress(slot) }] as const] : []
  })
  const homes: Homes = new Map(named)
  const variables = named.map(([variable]) => variable)
  const originals = instructionsOf(source)
  for (const [index, instruction] of instructionsOf(fn).entries()) {
    if (!instruction.span) continue
    const { file, start, end } = instruction.span
    const activations = [{ fn: source, instruction: originals[index], variables, span: { file, start, end } }]
    instruction.span = { file, start, end, activations, homes } as Origin
  }
  return fn
}

const traced = new WeakMap<IrModule, IrModule>()

export function tracedModule(module: IrModule): IrModule {
  const copy = traced.get(module) ?? {
    ...module,
    functions: new Map([...module.functions].map(([name, fn]) => [name, tracedFunction(fn, module)])),
  }
  traced.set(module, copy)
  return copy
}
