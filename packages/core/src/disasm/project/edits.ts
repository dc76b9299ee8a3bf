/** What a user can change in a project. */
import { FormatError } from '../../formats/format-error.ts'
import { type Format, isLabelName } from './annotations.ts'
import type { Dis65 } from './dis65.ts'
import { formatNames, partNames, sharedName, subFormatNames } from './dis65-names.ts'

export type Edit = { readonly offset: number } & (
  | /** With `@` before it, others may share the name; with `?` after it, it is a guess. Empty text removes it. */
  { readonly kind: 'label'; readonly text: string; readonly address: number; readonly isGenerated?: boolean }
  | { readonly kind: 'comment' | 'note'; readonly text: string }
  /** Code starts here; or none runs here; or the analysis is to decide again. Formats in the `length` bytes go. */
  | { readonly kind: 'code' | 'data' | 'unmark'; readonly length: number }
  | { readonly kind: 'format'; readonly format: Format }
  /** For an address outside the file, wherever `offset` is. */
  | { readonly kind: 'symbol'; readonly name: string; readonly address: number }
  | { readonly kind: 'picture'; readonly generator: string }
)

const nameFor = <Meaning>(names: Record<string, Meaning>, matches: (meaning: Meaning) => boolean) =>
  Object.keys(names).find((name) => matches(names[name]))

function formatJson({ kind, form, length, style, encoding, symbol }: Format) {
  const isSame = (it: Partial<Format>) => it.style === style && it.encoding === encoding
  return {
    Length: length,
    Format: nameFor(formatNames, (it) => it.kind === kind && it.form === form),
    SubFormat: symbol ? 'Symbol' : nameFor(subFormatNames, isSame),
    SymbolRef: symbol ? { Label: symbol.label, Part: nameFor(partNames, (it) => it === symbol.shift) } : null,
  }
}

function setLabel(project: Dis65, { offset, text, address, isGenerated }: Edit & { kind: 'label' }): void {
  const [, shared, name, guess] = /^(@?)(.*?)(\??)$/s.exec(text.trim()) as string[]
  const labels: Dis65 = project.UserLabels
  const old = labels[offset]
  if (text.trim() === '') return void delete labels[offset]
  if (!isLabelName(name))
    throw new FormatError('a label is 2 to 64 letters, digits and underscores, and starts with no digit')
  const isTaken = ([key, { Label, Type }]: [string, Dis65]) =>
    +key !== offset && Label === name && Type !== 'NonUniqueLocalAddr'
  if (!shared && Object.entries(labels).some(isTaken))
    throw new FormatError(`there is already a label ${name}; @${name} may be used again`)
  const Type = shared ? 'NonUniqueLocalAddr' : old && old.Type !== 'NonUniqueLocalAddr' ? old.Type : 'GlobalAddr'
  labels[offset] = {
    ...old,
    Label: name,
    Value: address,
    Source: 'User',
    Type,
    LabelAnno: guess ? 'Uncertain' : isGenerated ? 'Generated' : 'None',
  }
  const keyOf = (label: Dis65) => (label.Type === 'NonUniqueLocalAddr' ? sharedName(label.Label, offset) : label.Label)
  for (const { SymbolRef } of old ? Object.values<Dis65>(project.OperandFormats) : [])
    if (SymbolRef?.Label === keyOf(old)) SymbolRef.Label = keyOf(labels[offset])
}

function clearFormats({ OperandFormats }: Dis65, offset: number, length: number): void {
  for (const [key, { Length }] of Object.entries<Dis65>(OperandFormats))
    if (+key < offset + length && +key + Length > offset) delete OperandFormats[key]
}

function clearTags(project: Dis65, low: number, high: number): void {
  project.TypeHints = project.TypeHints.flatMap((it: Dis65) =>
    it.High < low || it.Low > high
      ? it
      : [
          { ...it, High: low - 1 },
          { ...it, Low: high + 1 },
        ].filter((part: Dis65) => part.Low <= part.High),
  )
}

/** Changes `project` in place. Throws a `FormatError`, with nothing changed, if the edit cannot be made. */
export function applyEdit(project: Dis65, edit: Edit): void {
  const { offset } = edit
  if (!Number.isInteger(offset) || offset < 0 || offset >= project.FileDataLength)
    throw new FormatError('that place is outside the file')
  for (const name of ['UserLabels', 'OperandFormats', 'Comments', 'Notes', 'VisualizationSets']) project[name] ??= {}
  for (const name of ['TypeHints', 'Visualizations']) project[name] ??= []
  switch (edit.kind) {
    case 'label':
      setLabel(project, edit)
      break
    case 'comment':
    case 'note': {
      const table = edit.kind === 'note' ? project.Notes : project.Comments
      const text = edit.text.trim()
      const note = { BoxMode: false, MaxWidth: 80, BackgroundColor: 0, ...project.Notes[offset], Text: text }
      if (text) table[offset] = edit.kind === 'note' ? note : text
      else delete table[offset]
      break
    }
    case 'format':
      if (offset + edit.format.length > project.FileDataLength)
        throw new FormatError('that runs past the end of the file')
      clearFormats(project, offset, edit.format.length)
      project.OperandFormats[offset] = formatJson(edit.format)
      break
    case 'symbol': {
      const DataDescriptor = formatJson({ kind: 'little', length: 1, style: 'hex' })
      const symbol = {
        DataDescriptor,
        Comment: '',
        Label: edit.name,
        Value: edit.address,
        Source: 'Project',
        Type: 'ExternalAddr',
      }
      project.ProjectProps.ProjectSyms = { ...project.ProjectProps.ProjectSyms, [edit.name]: symbol }
      break
    }
    case 'picture': {
      const Tag = `vis${offset.toString(16).padStart(6, '0')}`
      const others = project.Visualizations.filter((it: Dis65) => it.Tag !== Tag)
      project.Visualizations = [...others, { Tag, VisGenIdent: edit.generator, VisGenParams: { offset } }]
      project.VisualizationSets[offset] = {
        Tags: [...new Set([...(project.VisualizationSets[offset]?.Tags ?? []), Tag])],
      }
      break
    }
    default:
      clearFormats(project, offset, edit.length)
      clearTags(project, offset, offset + edit.length - 1)
      if (edit.kind !== 'unmark')
        project.TypeHints.push({ Low: offset, High: offset, Hint: edit.kind === 'code' ? 'Code' : 'Data' })
  }
}
