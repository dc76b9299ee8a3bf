import type { AssemblyOperand, IrModule } from '../ir/ir.ts'
import type { Expression, Import, ObjectFile, Relocation, Section } from '../object/object-file.ts'
import type { Diagnostics } from '../source/diagnostics.ts'
import { sameData } from '../source/same-data.ts'
import { isRuntimeZeroPage } from './cells.ts'
import { labelOffsets, opcodeOf, type Piece, sizeOf, symbolsIn } from './lines.ts'

/** The symbols that the pieces use and do not define. */
export function importsOf(pieces: readonly Piece[], module: IrModule): Import[] {
  const names = new Set(module.forcedImports)
  for (const { lines } of pieces) for (const symbol of symbolsIn(lines)) names.add(symbol)
  for (const { symbols } of pieces) for (const { name } of symbols) names.delete(name)
  return [...names].map((name) => {
    const external = module.externals.get(name)
    const addressSize = external?.zeroPage || isRuntimeZeroPage(name) ? 'zeroPage' : 'absolute'
    return { name, addressSize, spans: external?.span ? [external.span] : [] }
  })
}

type Places = ReadonlyMap<string, { readonly section: number; readonly offset: number }>

function encode(piece: Piece, section: number, places: Places, diagnostics: Diagnostics): Section {
  const { lines, atom, segment, alignment, zeroPage, symbols, span } = piece
  const labels = labelOffsets(lines)
  const labelOffset = (label: string) => {
    if (!labels.has(label)) diagnostics.error(span, `the assembly in '${atom.title}' has no label '${label}'`)
    return labels.get(label) ?? 0
  }
  const addressOf = ({ label, symbol = '', offset }: AssemblyOperand): Expression => {
    const place = label === undefined ? places.get(symbol) : { section, offset: labelOffset(label) }
    if (place) return { kind: 'section', section: place.section, offset: place.offset + offset }
    const left = { kind: 'import', name: symbol } as const
    return offset === 0 ? left : { kind: 'binary', operator: '+', left, right: { kind: 'number', value: offset } }
  }
  const bytes = new Uint8Array(lines.reduce((size, line) => size + sizeOf(line), 0))
  const relocations: Relocation[] = []
  const gaps: { offset: number; size: number }[] = []
  const put = (offset: number, size: 1 | 2, operand: AssemblyOperand) => {
    if (operand.label === undefined && operand.symbol === undefined) {
      const number = operand.part === 'high' ? operand.offset >> 8 : operand.offset
      bytes.set([number, operand.part === 'whole' ? number >> 8 : 0].slice(0, size), offset)
      return
    }
    const address: Expression =
      operand.part === 'bank' ? { kind: 'bank', operand: addressOf(operand) } : addressOf(operand)
    const operator =
      operand.part === 'low'
        ? 'byte0'
        : operand.part === 'high'
          ? 'byte1'
          : operand.offset < 0 && size === 2
            ? 'word0'
            : undefined
    relocations.push({
      offset,
      size,
      signed: false,
      value: operator ? { kind: 'unary', operator, operand: address } : address,
      span,
    })
  }
  let offset = 0
  for (const line of lines) {
    const size = sizeOf(line)
    if (line.kind === 'bytes') bytes.set(line.bytes, offset)
    else if (line.kind === 'space') gaps.push({ offset, size })
    else if (line.kind === 'address') put(offset, size as 1 | 2, line.operand)
    else if (line.kind === 'instruction') {
      const { mnemonic, mode, operand } = line
      const opcode = opcodeOf(mnemonic, mode)
      if (opcode === undefined) throw new Error(`${mnemonic} has no ${mode} mode, in ${atom.name}`)
      bytes[offset] = opcode
      if (operand && mode !== 'relative') put(offset + 1, (size - 1) as 1 | 2, operand)
      else if (operand?.label !== undefined)
        bytes[offset + 1] = labelOffset(operand.label) + operand.offset - offset - size
      else if (operand) {
        const left: Expression = operand.symbol ? addressOf(operand) : { kind: 'number', value: operand.offset }
        const value = {
          kind: 'binary',
          operator: '-',
          left,
          right: { kind: 'section', section, offset: offset + size },
        } as const
        relocations.push({ offset: offset + 1, size: 1, signed: true, value, span })
      }
    }
    offset += size
  }
  return {
    segment,
    alignment,
    addressSize: zeroPage ? 'zeroPage' : 'absolute',
    bytes,
    gaps,
    relocations,
    labels: symbols,
    atom,
    span,
  }
}

/** A piece's section is good for as long as it, and all that it names, keep their places in the object. */
const encoded = new WeakMap<Piece, { readonly where: readonly unknown[]; readonly section: Section }>()

/** Encodes the pieces, one section each. */
export function writeObject(pieces: readonly Piece[], module: IrModule, diagnostics: Diagnostics): ObjectFile {
  const places = new Map<string, { section: number; offset: number }>()
  for (const [section, { symbols }] of pieces.entries())
    for (const { name, offset } of symbols) places.set(name, { section, offset })
  const sections = pieces.map((piece, index) => {
    const where = [index, symbolsIn(piece.lines).map((symbol) => places.get(symbol))]
    const known = encoded.get(piece)
    if (known && sameData(known.where, where)) return known.section
    const { errorCount } = diagnostics
    const section = encode(piece, index, places, diagnostics)
    if (diagnostics.errorCount === errorCount) encoded.set(piece, { where, section })
    return section
  })
  const exports = pieces.flatMap(({ exported, atom, span }, section) => {
    const value = { kind: 'section', section, offset: 0 } as const
    return exported ? [{ name: atom.name, addressSize: sections[section].addressSize, value, span }] : []
  })
  return { name: module.name, sections, imports: importsOf(pieces, module), exports, assertions: [] }
}
