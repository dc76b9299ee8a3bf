import { chmodSync, lstatSync, mkdirSync } from 'node:fs'
import { installation } from '../../project/installation.ts'
import type { Command } from '../command.ts'
import { diskFiles, writeOutputs } from '../disk.ts'
import { toolNames } from '../dispatch.ts'
import { onlyOperand, readCommandLine } from '../flags.ts'
import { UsageError } from '../usage-error.ts'

const usage = {
  synopsis: 'shims DIR',
  summary: "Writes cc65's command names into DIR. With DIR first on PATH, a Makefile runs unchanged on hot65.",
}

const mark = 'Written by hot65 shims.'
const quoted = (word: string) => `'${word.replaceAll("'", "'\\''")}'`

function shimsFor(tool: string, folder: string): { name: string; bytes: string }[] {
  const words = [process.execPath, `${installation.home}/bin/hot65.js`]
  const shell = {
    name: `${folder}/${tool}`,
    bytes: `#!/bin/sh\n# ${mark}\nexec ${words.map(quoted).join(' ')} ${tool} "$@"\n`,
  }
  const batch = { name: `${folder}/${tool}.cmd`, bytes: `@rem ${mark}\r\n@"${words.join('" "')}" ${tool} %*\r\n` }
  return process.platform === 'win32' ? [shell, batch] : [shell]
}

export const run: Command = (args, terminal) => {
  const operands: string[] = []
  if (!readCommandLine(args, usage, [], operands, terminal)) return 0
  const folder = onlyOperand(operands)
  const shims = toolNames.flatMap((tool) => shimsFor(tool, folder))
  try {
    mkdirSync(folder, { recursive: true })
  } catch {
    throw new UsageError(`cannot make the folder ${folder}`)
  }
  for (const { name } of shims) {
    const isForeign =
      lstatSync(name, { throwIfNoEntry: false }) && !Buffer.from(diskFiles.read(name) ?? []).includes(mark)
    if (isForeign) throw new UsageError(`${name} is not a shim, so it is left alone; choose another folder`)
  }
  writeOutputs(shims)
  for (const { name } of shims) chmodSync(name, 0o755)
  return 0
}
