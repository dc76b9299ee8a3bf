import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { installation } from '../../project/installation.ts'
import type { Command } from '../command.ts'
import { type Output, writeOutputs } from '../disk.ts'
import { readCommandLine } from '../flags.ts'
import { type Origin, originOf } from '../origin.ts'
import { UsageError } from '../usage-error.ts'

const usage = {
  synopsis: 'init DIR',
  summary:
    'Writes a starter project into DIR, which must be new or empty: a C64 program in C, and the page it runs in.',
}

const template = `${installation.home}/template`

function manifestFor(folder: string, { dependencies }: Origin): string {
  const name = basename(resolve(folder))
    .toLowerCase()
    .match(/[a-z\d]+/g)
  const manifest = {
    name: name?.join('-') ?? 'game',
    private: true,
    type: 'module',
    scripts: { dev: 'vite', build: 'vite build', preview: 'vite preview' },
    devDependencies: { ...dependencies, vite: '^8' },
  }
  return `${JSON.stringify(manifest, undefined, 2)}\n`
}

/** The template is written for `vite-plugin-6502`. npm would leave a `.gitignore` in it out of the package. */
function projectFiles(folder: string, origin: Origin): Output[] {
  const paths = readdirSync(template, { recursive: true, encoding: 'utf8' })
  const adapt = (text: string) =>
    'hot65' in origin.dependencies
      ? text.replaceAll('vite-plugin-6502/', 'hot65/').replaceAll('vite-plugin-6502', 'hot65/vite')
      : text
  return [
    ...paths
      .filter((path) => statSync(`${template}/${path}`).isFile())
      .map((path) => ({ name: `${folder}/${path}`, bytes: adapt(readFileSync(`${template}/${path}`, 'utf8')) })),
    { name: `${folder}/package.json`, bytes: manifestFor(folder, origin) },
    { name: `${folder}/.gitignore`, bytes: 'node_modules/\ndist/\n' },
  ]
}

export const run: Command = (args, terminal) => {
  const operands: string[] = []
  if (!readCommandLine(args, usage, [], operands, terminal)) return 0
  if (operands.length > 1) throw new UsageError(`expected one folder, not ${operands.join(', ')}`)
  const [folder] = operands
  if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).some((it) => it !== '.git')))
    throw new UsageError(`${folder} is not an empty folder, so it is left alone; choose a new one`)
  const files = projectFiles(folder, originOf(installation.home))
  try {
    for (const { name } of files) mkdirSync(dirname(name), { recursive: true })
  } catch {
    throw new UsageError(`cannot make the folder ${folder}`)
  }
  writeOutputs(files)
  const steps = [`cd ${/^[\w./-]+$/.test(folder) ? folder : `"${folder}"`}`, 'npm install', 'npm run dev']
  terminal.out(`Wrote a project into ${folder}. To run it:\n\n${steps.map((step) => `  ${step}\n`).join('')}`)
  terminal.out('\nThen edit src/main.c while it runs.\n')
  return 0
}
