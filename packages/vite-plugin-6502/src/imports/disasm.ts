import { basename } from 'node:path'
import { type Files, formatDiagnostic } from '@hot65/core'
import * as disasm from '@hot65/core/disasm'
import { fail } from '../hooks.ts'
import { dataLiteral } from '../module-code.ts'
import { queryWith } from '../request.ts'
import type { DataImport, DataRequest } from './data-import.ts'

export const rowOptions = { bytesPerLine: 8, cycles: false }

function settingsOf(query: URLSearchParams) {
  const choice = <Name extends string>(name: string, choices: readonly Name[]) => {
    const text = query.get(name)
    if (text === null || choices.includes(text as Name)) return (text ?? undefined) as Name | undefined
    throw new disasm.FormatError(`&${name}= takes ${choices.join(', ')}, not '${text}'`)
  }
  const address = query.has('address') ? Number(query.get('address')?.replace('$', '0x')) : undefined
  if (address !== undefined && !(Number.isInteger(address) && address >= 0 && address <= 0xffffff))
    throw new disasm.FormatError('&address= takes an address, such as 0xC000')
  const platform = choice('target', Object.keys(disasm.platforms) as (keyof typeof disasm.platforms)[])
  return {
    syntax: disasm.syntaxes[choice('syntax', disasm.syntaxNames) ?? 'ca65'],
    address,
    platform,
    cpu: choice('cpu', disasm.decodableCpus),
  }
}

/** The import's value as an expression, and the means to open its binary again. */
export function disassemble({ context, settings, path, query, files }: DataRequest) {
  try {
    const { syntax, ...asked } = settingsOf(query)
    const open = (from: Files, diagnostics = new disasm.Diagnostics()) =>
      new disasm.Disassembly(from, path, { ...asked, extensions: settings.get('disasmScripts') }, diagnostics)
    const diagnostics = new disasm.Diagnostics()
    const { analysis, projectPath } = open(files, diagnostics)
    for (const diagnostic of diagnostics.list) context.warn(formatDiagnostic(diagnostic))
    const rows = disasm.rowsOf(analysis, { ...rowOptions, syntax })
    const name = basename(path).replace(/\.\w+$/, '')
    const labels = Object.fromEntries(
      rows.flatMap(({ label, address }) => (label && address !== undefined ? [[label, address]] : [])),
    )
    const cfg = syntax.name === 'ca65' ? disasm.linkerConfig(analysis) : undefined
    const source = disasm.sourceText(rows, syntax, 'long', `${name}.s`)
    return { value: dataLiteral({ name, syntax: syntax.name, source, cfg, labels }), open, projectPath }
  } catch (error) {
    if (error instanceof disasm.FormatError) fail(context, error.message)
    throw error
  }
}

/** `import old from './old.prg?disasm'`: source that assembles to the same bytes. */
export const disasmImport: DataImport = {
  ids: new RegExp(`^[^\\0?]+${queryWith('disasm')}`),
  make: (request) => `export default ${disassemble(request).value}\n`,
}
