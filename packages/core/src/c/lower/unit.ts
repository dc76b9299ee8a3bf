/** From a typed tree without errors to IR. */
import type { IrFunction, IrModule } from '../../ir/ir.ts'
import type { Diagnostics } from '../../source/diagnostics.ts'
import { runStage } from '../failure.ts'
import type { Entity, FunctionBody, Unit } from '../tree.ts'
import { intType } from '../types.ts'
import { resolveAssembly } from './assembly.ts'
import { signatureOf, travelsByAddress } from './calls.ts'
import { Emitter } from './emitter.ts'
import { convertValue } from './expressions.ts'
import { ModuleLowering } from './module.ts'
import { write } from './places.ts'
import { lowerReturn, lowerStatement } from './statements.ts'
import { keepStaticLocals } from './static-locals.ts'

function receiveParameters(emitter: Emitter): void {
  const { type, parameters } = emitter.body
  const values = emitter.fn.signature.parameters.map((width, index) => emitter.emit({ op: 'parameter', index }, width))
  if (travelsByAddress(type.result)) emitter.resultAddress = values.shift()
  parameters.forEach((parameter, index) => {
    const place = { address: emitter.variable(parameter), type: parameter.type }
    if (place.type.kind === 'record' && !travelsByAddress(place.type)) emitter.store(place.address, values[index])
    else write(emitter, place, convertValue(emitter, values[index], type.parameters[index].type, place.type))
  })
}

function lowerFunction(lowering: ModuleLowering, entity: Entity, body: FunctionBody, segment: string): void {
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
    inline: entity.inline,
  }
  const emitter = new Emitter(fn, body, lowering)
  emitter.span = entity.span
  receiveParameters(emitter)
  lowerStatement(emitter, body.statement)
  lowerReturn(emitter)
  emitter.finish()
  keepStaticLocals(emitter)
  resolveAssembly(emitter)
  module.functions.set(name, fn)
}

export function lowerUnit(unit: Unit, name: string, diagnostics: Diagnostics): IrModule {
  const lowering = new ModuleLowering(unit, name, diagnostics)
  for (const entity of unit.definitions) {
    const { body, segment = '' } = entity
    const lower = () =>
      body ? lowerFunction(lowering, entity, body, segment) : lowering.defineVariable(entity, segment)
    runStage(diagnostics, () => entity.span, lower)
  }
  return lowering.module
}
