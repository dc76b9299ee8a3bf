/** ld65's debug file, version 2.0: one record a line, each naming others by id. Emulators and debuggers read it. */

import {
  type DebugInfo,
  type DebugRange,
  type DebugSymbol,
  labelsAsDebugInfo,
  lineKinds,
} from '../object/debug-info.ts'
import type { ObjectFile } from '../object/object-file.ts'
import { hex } from '../object/operators.ts'
import { isUninitialised } from './config.ts'
import { EvaluationError, type Evaluator, evaluatorFor } from './evaluate.ts'
import type { Placement } from './layout.ts'
import type { LinkResult } from './link.ts'
import { shownPath } from './options.ts'
import { outputName } from './output.ts'

const recordKinds = ['csym', 'file', 'lib', 'line', 'mod', 'seg', 'span', 'scope', 'sym', 'type'] as const
type Fields = Record<string, string | number | undefined>

/** The debug information of an object that does not carry its own, for each source that it was made from. */
export type Describer = (object: ObjectFile) => ReadonlyMap<string, DebugInfo> | undefined

const storageNames = { auto: 'auto', register: 'reg', static: 'static', extern: 'ext' }

const quoted = (text: string) => `"${text}"`
const listed = (ids: readonly number[]) => ids.join('+') || undefined
const plus = (index: number | undefined, base: number) => (index === undefined ? undefined : index + base)

class DebugFile {
  readonly records = Object.fromEntries(recordKinds.map((kind) => [kind, [] as Fields[]]))
  private readonly result: LinkResult
  private readonly evaluator: Evaluator
  private readonly placements: Map<Placement['section'], Placement>
  private readonly fileIds = new Map<string, number>()
  private readonly spanIds = new Map<string, number>()
  /** The id of each exported symbol, for the imports that name it. */
  private readonly exportIds = new Map<string, number>()
  private readonly imports: [name: string, record: Fields][] = []

  constructor(result: LinkResult, describe: Describer) {
    this.result = result
    this.evaluator = evaluatorFor(result.binding, result.layout)
    this.placements = new Map(result.layout.sections.map((it) => [it.section, it]))
    this.addSegments()
    for (const object of result.binding.objects) {
      const modules = (!object.debug && describe(object)) || [
        [object.name, object.debug ?? labelsAsDebugInfo(object)] as const,
      ]
      for (const [name, info] of modules) this.addModule(name, info, object)
    }
    for (const [name, record] of this.imports) record.exp = this.exportIds.get(name)
  }

  private path(path: string): string {
    return quoted(shownPath(this.result.binding.options, path))
  }

  private addSegments(): void {
    const { layout, binding } = this.result
    for (const { name, rule, runAddress, size, fileOffset } of layout.segments) {
      const file = isUninitialised(rule) ? '' : layout.areas.find((area) => area.name === rule.load)?.rule.file
      const addressSize = layout.sections.find(({ segment }) => segment === name)?.section.addressSize ?? 'absolute'
      this.records.seg.push({
        name: quoted(name),
        start: `0x${hex(runAddress, 6)}`,
        size: `0x${hex(size)}`,
        addrsize: addressSize.toLowerCase(),
        type: rule.type === 'ro' ? 'ro' : 'rw',
        ...(file && { oname: this.path(outputName(file, binding.options)), ooffs: fileOffset }),
      })
    }
  }

  private segmentId(name?: string): number | undefined {
    const id = this.result.layout.segments.findIndex((segment) => segment.name === name)
    return id < 0 ? undefined : id
  }

  private spans(object: ObjectFile, ranges: readonly DebugRange[]): string | undefined {
    const ids = ranges.flatMap(({ section, offset, size }) => {
      const placement = this.placements.get(object.sections[section])
      const seg = this.segmentId(placement?.segment)
      if (!placement || seg === undefined) return []
      const start = placement.runAddress + offset - this.result.layout.segments[seg].runAddress
      const key = `${seg} ${start} ${size}`
      if (!this.spanIds.has(key)) this.spanIds.set(key, this.records.span.push({ seg, start, size }) - 1)
      return this.spanIds.get(key) ?? []
    })
    return listed(ids)
  }

  private fileId({ path, size, time }: DebugInfo['files'][number], mod: number): number {
    const known = this.fileIds.get(path)
    const id = known ?? this.records.file.push({ name: this.path(path), size, mtime: `0x${hex(time, 8)}`, mod }) - 1
    if (known !== undefined) this.records.file[id].mod += `+${mod}`
    this.fileIds.set(path, id)
    return id
  }

  private valueFields({ value, kind }: DebugSymbol, object: ObjectFile): Fields {
    if (kind === 'import') return { type: 'imp' }
    const type = kind === 'label' ? 'lab' : 'equ'
    const seg = value.kind === 'section' ? this.segmentId(object.sections[value.section]?.segment) : undefined
    try {
      return { val: `0x${hex(this.evaluator.value(value, object) >>> 0, 1)}`, seg, type }
    } catch (error) {
      if (!(error instanceof EvaluationError)) throw error
      return { val: '0x0', type }
    }
  }

  private typeId(type: string): number {
    const known = this.records.type.findIndex(({ val }) => val === quoted(type))
    return known < 0 ? this.records.type.push({ val: quoted(type) }) - 1 : known
  }

  private addModule(
    name: string,
    { files, lines, scopes, symbols, cSymbols = [] }: DebugInfo,
    object: ObjectFile,
  ): void {
    const { records } = this
    const [mod, firstLine, firstScope, firstSymbol] = [records.mod, records.line, records.scope, records.sym].map(
      (it) => it.length,
    )
    const fileIds = files.map((file) => this.fileId(file, mod))
    records.mod.push({ name: this.path(name), file: fileIds[0] })
    for (const { file, line, kind, depth, ranges } of lines) {
      const type = lineKinds.indexOf(kind) || undefined
      records.line.push({
        file: fileIds[file],
        line,
        type,
        count: depth || undefined,
        span: this.spans(object, ranges),
      })
    }
    for (const { name, kind, parent, size, label, ranges } of scopes) {
      records.scope.push({
        name: quoted(name),
        mod,
        type: kind === 'file' ? undefined : kind,
        size: size || undefined,
        parent: plus(parent, firstScope),
        sym: plus(label, firstSymbol),
        span: this.spans(object, ranges),
      })
    }
    for (const { name, scope, type, storage, offset, symbol } of cSymbols) {
      records.csym.push({
        name: quoted(name),
        scope: scope + firstScope,
        type: this.typeId(type),
        sc: storageNames[storage],
        offs: offset || undefined,
        sym: plus(symbol, firstSymbol),
      })
    }
    const lineIds = (indexes: readonly number[]) => listed(indexes.map((index) => index + firstLine))
    for (const symbol of symbols) {
      const { name, addressSize, size, scope, owner, kind } = symbol
      const record = {
        name: quoted(name),
        addrsize: addressSize.toLowerCase(),
        size: size || undefined,
        ...(owner === undefined ? { scope: scope + firstScope } : { parent: owner + firstSymbol }),
        def: lineIds(symbol.defined),
        ref: lineIds(symbol.used),
        ...this.valueFields(symbol, object),
      }
      const id = records.sym.push(record) - 1
      if (kind === 'import') this.imports.push([name, record])
      else if (
        this.result.binding.definitions.get(name)?.object === object &&
        (scope === 0 || !this.exportIds.has(name))
      )
        this.exportIds.set(name, id)
    }
  }
}

export function writeDebugFile(result: LinkResult, describe: Describer): string {
  const { records } = new DebugFile(result, describe)
  const line = (kind: string, fields: Fields) => {
    const given = Object.entries(fields).filter(([, value]) => value !== undefined)
    return `${kind}\t${given.map((field) => field.join('=')).join(',')}\n`
  }
  return [
    line('version', { major: 2, minor: 0 }),
    line('info', Object.fromEntries(recordKinds.toSorted().map((kind) => [kind, records[kind].length]))),
    ...recordKinds.flatMap((kind) => records[kind].map((fields, id) => line(kind, { id, ...fields }))),
  ].join('')
}
