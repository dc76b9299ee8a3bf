/** `#pragma wrapped-call`: the wrapper is called instead, with the function in ptr4 and its identifier in tmp4. */
import { Builder } from '../../ir/builder.ts'
import type { AssemblyLine, AssemblyOperand, IrFunction, Value } from '../../ir/ir.ts'
import { globalAddress } from '../../ir/values.ts'
import type { Wrapper } from '../tree.ts'
import { implied, instruction } from './assembly-lines.ts'
import type { Emitter } from './emitter.ts'

/**
 * A stub that passes the arguments on untouched. It lies in the caller's segment, which is sure to be banked in.
 * Since assembly names the function and its wrapper, both keep cc65's convention.
 */
export function wrappedCallee(
  { module: lowering, fn: caller, span }: Emitter,
  target: string,
  wrapper: Wrapper,
): Value {
  const { module } = lowering
  const { identifier } = wrapper
  const wrapperName = lowering.use(wrapper.entity, span)
  const own = (symbol: string) => symbol.slice(symbol.lastIndexOf(':') + 1)
  const name = `${module.name}:${own(target)}.${own(wrapperName)}.${identifier}.${caller.segment}`
  if (module.functions.has(name)) return globalAddress(name)

  const partOfTarget = (part: AssemblyOperand['part']) => ({ symbol: target, offset: 0, part })
  const set = (symbol: string, offset: number, operand: AssemblyOperand): AssemblyLine[] => [
    { kind: 'instruction', mnemonic: 'lda', mode: 'immediate', operand },
    instruction('sta', 'zeroPage', symbol, offset),
  ]
  const lines = [
    implied('pha'),
    ...set('tmp4', 0, identifier === 'bank' ? partOfTarget('bank') : { offset: identifier, part: 'whole' }),
    ...set('ptr4', 0, partOfTarget('low')),
    ...set('ptr4', 1, partOfTarget('high')),
    implied('pla'),
    instruction('jmp', 'absolute', wrapperName),
  ]
  const fn: IrFunction = {
    name,
    title: `the wrapped call of ${own(target).slice(1)}`,
    exported: false,
    segment: caller.segment,
    span,
    // No call fits this, which makes each of them keep to cc65's convention too.
    signature: { parameters: [], result: 0, signedResult: false, convention: 'cdecl' },
    blocks: [],
    slots: [],
    nextId: 0,
    wraps: target,
  }
  const builder = new Builder(fn)
  builder.emit({ op: 'assembly', lines }, 0)
  builder.terminate({ op: 'unreachable' }, [], [])
  module.functions.set(name, fn)
  return globalAddress(name)
}
