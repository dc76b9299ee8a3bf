/** From a typed tree without errors to IR. */

import type { IrFunction, IrModule } from '../../ir/ir.ts'
import { constant, localName } from '../../ir/values.ts'
import type { Diagnostics } from '../../source/diagnostics.ts'
import { runStage } from '../failure.ts'
import type { Entity, FunctionBody, Unit } from '../tree.ts'
import { intType, isLongLong, type Type } from '../types.ts'
import { newCrossings, resolveAssembly } from './assembly.ts'
import { signatureOf, travelsByAddress } from './calls.ts'
import { Emitter } from './emitter.ts'
import { convertValue } from './expressions.ts'
import { load64 } from './long-long.ts'
import { ModuleLowering } from './module.ts'
import type { Naming } from './phrase.ts'
import { write } from './places.ts'
import { lowerReturn, lowerStatement } from './statements.ts'
import { keepStaticLocals } from './static-locals.ts'

function receiveParameters(emitter: Emitter): void {
  const { type, parameters, registers, checksStack } = emitter.body
  const values = emitter.fn.signature.parameters.map((width, index) => emitter.emit({ op: 'parameter', index }, width))
  if (registers)
    emitter.store(emitter.variable(registers.entity), emitter.resize(values.at(-1) ?? constant(0, 4), 4, false))
  if (travelsByAddress(type.result)) emitter.resultAddress = values.shift()
  parameters.forEach((parameter, index) => {
    const place = { address: emitter.variable(parameter), type: parameter.type }
    if (place.type.kind === 'record' && !travelsByAddress(place.type)) emitter.store(place.address, values[index])
    else {
      const arriving = type.parameters[index].type
      const value = isLongLong(arriving) ? load64(emitter, values[index]) : values[index]
      write(emitter, place, convertValue(emitter, value, arriving, place.type))
    }
  })
  // Assembly may count on all the registers that it is called with.
  if (checksStack && !registers) emitter.routine('hot65_check_stack', 0)
  emitter.prologueLength = emitter.block.instructions.length
}

function longLongsOf(result: Type, parameters: readonly Type[]): IrFunction['longLongs'] {
  if (![result, ...parameters].some(isLongLong)) return undefined
  const hidden = travelsByAddress(result) && !isLongLong(result) ? [false] : []
  return { parameters: [...hidden, ...parameters.map(isLongLong)], result: isLongLong(result) }
}

function namingIn({ fn, slots, module }: Emitter): Naming {
  const { naming } = module
  const entity = (it: Entity) => {
    const slot = slots.get(it)
    return slot && fn.slots.includes(slot) ? localName(fn.name, slot.name) : naming.entity(it)
  }
  return { ...naming, entity }
}

function lowerFunction(
  lowering: ModuleLowering,
  entity: Entity,
  body: FunctionBody,
  segment: string,
  crossings: readonly string[] = [],
): void {
  const { module } = lowering
  const name = lowering.nameOf(entity)
  const parameters = body.type.parameters.map(({ type }) => type)
  if (name === '_main') {
    module.forcedImports.add('__STARTUP__')
    if (parameters.length > 0) module.forcedImports.add('initmainargs')
    // The start-up code pushes argv even if main names only argc.
    if (parameters.length === 1) parameters.push(intType)
  }
  const fn: IrFunction = {
    name,
    title: entity.name,
    exported: lowering.isExported(entity),
    segment,
    span: entity.span,
    signature: signatureOf(body.type, parameters),
    blocks: [],
    slots: [],
    nextId: 0,
    inline: body.optimise === 'none' ? 'never' : entity.inline,
    extent: body.extent,
    optimise: body.optimise,
    registerSpace: body.registerSpace,
    interrupt: entity.interrupt,
    longLongs: longLongsOf(body.type.result, parameters),
  }
  const emitter = new Emitter(fn, body, lowering, new Set(crossings))
  emitter.span = entity.span
  receiveParameters(emitter)
  lowerStatement(emitter, body.statement)
  emitter.outliner.step('gap')
  emitter.span = body.extent && { ...body.extent, start: body.extent.end - 1 }
  lowerReturn(emitter)
  emitter.finish()
  const found = body.registers && !lowering.diagnostics.failed ? newCrossings(emitter) : []
  if (found.length > 0) {
    lowerFunction(lowering, entity, body, segment, [...crossings, ...found])
    return
  }
  keepStaticLocals(emitter)
  resolveAssembly(emitter)
  module.functions.set(name, fn)
  lowering.routines.push(emitter.outliner.finish(namingIn(emitter), lowering.uses))
}

export function lowerUnit(unit: Unit, name: string, diagnostics: Diagnostics): IrModule {
  const lowering = new ModuleLowering(unit, name, diagnostics)
  for (const entity of unit.definitions) {
    const { body, segment = '' } = entity
    const lower = () =>
      body ? lowerFunction(lowering, entity, body, segment) : lowering.defineVariable(entity, segment)
    runStage(diagnostics, () => entity.span, lower)
  }
  return { ...lowering.module, outline: lowering.outline() }
}
