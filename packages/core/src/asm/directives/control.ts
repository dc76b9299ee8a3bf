/** The directives that steer the assembler itself: includes, messages, the CPU and the syntax. */

import { cpus } from '../../isa/cpus.ts'
import { visibleName } from '../../source/diagnostics.ts'
import { directoryOf } from '../../source/files.ts'
import { findFile, unlessRefused } from '../../source/find-file.ts'
import { suggestion } from '../../source/near-name.ts'
import { decodeSource, type Span, sourceOf } from '../../source/source-file.ts'
import type { Assembler, Directive } from '../assembler.ts'
import { parseExpression, parseKeyword, parseSwitch, parseText } from '../expressions.ts'
import { macroPackages } from '../macro-packages.ts'
import { type Feature, featureNames, findFeature } from '../syntax.ts'
import type { Token } from '../token.ts'

/** In tokens. */
const printingCost = 100

function search(assembler: Assembler, token: Token, name: string, directories: readonly string[]) {
  return unlessRefused(
    () => findFile(assembler.options.files, name, directories),
    (message) => assembler.fail(token, message),
  )
}

/** Reads a file's name, and finds it beside a source that is being read or in `directories`. */
export function parseFile(assembler: Assembler, directories: readonly string[]): { path: string; bytes: Uint8Array } {
  const { token } = assembler
  const name = parseText(assembler)
  assembler.countInclude(token, name)
  const advice = visibleName(name) === name ? '' : ', whose name holds a control character; write / between folders'
  const beside = [...assembler.openFiles(), token.file].map(({ path }) => directoryOf(path))
  return (
    search(assembler, token, name, [...new Set([...beside, ...directories])]) ??
    assembler.fail(token, `cannot find the file '${visibleName(name)}'${advice}`)
  )
}

function include(assembler: Assembler, keyword: Token): void {
  const { path, bytes } = parseFile(assembler, assembler.options.includeDirectories ?? [])
  assembler.requireEndOfLine()
  assembler.enterFile(decodeSource(path, bytes), keyword)
}

/** A package that is not built in is NAME.mac on the include path. */
function includePackage(assembler: Assembler): void {
  const token = assembler.expect('identifier', 'the name of a macro package')
  const name = token.text.toLowerCase()
  const text = macroPackages.get(name)
  const { includeDirectories = [] } = assembler.options
  const found = text
    ? undefined
    : search(assembler, token, `${name}.mac`, [directoryOf(token.file.path), ...includeDirectories])
  const file = text ? sourceOf(`${name}.mac`, text) : found && decodeSource(found.path, found.bytes)
  if (!file) assembler.fail(token, `there is no macro package '${name}'${suggestion(name, macroPackages.keys())}`)
  assembler.requireEndOfLine()
  assembler.enterFile(file, token)
}

/** .assert expression ',' action [',' message] */
function assert(assembler: Assembler, keyword: Token): void {
  const condition = parseExpression(assembler)
  assembler.expect(',')
  const action = parseKeyword(assembler, ['warning', 'warn', 'error', 'ldwarning', 'ldwarn', 'lderror'])
  const message = assembler.accept(',') ? parseText(assembler) : 'assertion failed'
  const severity = action.endsWith('error') ? 'error' : 'warning'
  assembler.remember(keyword)
  assembler.assertions.push({
    ...assembler.siteOf(keyword),
    condition,
    severity,
    message,
    linkerOnly: action[0] === 'l',
  })
}

export function selectCpu(assembler: Assembler, name: string, span: Span): void {
  const known = [...cpus.keys()].join(', ')
  assembler.setCpu(cpus.get(name.toUpperCase()) ?? assembler.fail(span, `the CPU '${name}' is not one of ${known}`))
}

function setFeature({ syntax }: Assembler, feature: Feature, on: boolean): void {
  if (on) syntax.features.add(feature)
  else syntax.features.delete(feature)
}

function features(assembler: Assembler): void {
  do {
    const token = assembler.expect('identifier', 'the name of a feature')
    const feature = findFeature(token.text)
    if (!feature) assembler.fail(token, `there is no feature '${token.text}'${suggestion(token.text, featureNames)}`)
    setFeature(assembler, feature, parseSwitch(assembler))
  } while (assembler.accept(','))
}

function setCheapPrefix(assembler: Assembler): void {
  const token = assembler.expect('character', "'@' or '?'")
  if (token.text !== '@' && token.text !== '?') assembler.fail(token, "cheap labels can start only with '@' or '?'")
  assembler.syntax.cheapPrefix = token.text
}

const selecting = (name: string) => (assembler: Assembler, keyword: Token) => selectCpu(assembler, name, keyword)

function sizing(register: 'accumulatorSize' | 'indexSize', size: 1 | 2): Directive {
  return (assembler, keyword) => {
    if (size === 2 && assembler.cpu.name !== '65816') assembler.fail(keyword, `${keyword.text} is only for the 65816`)
    assembler[register] = size
  }
}

export const controlDirectives: Record<string, Directive> = {
  '.include': include,
  '.macpack': includePackage,
  '.end': (assembler) => {
    assembler.stop()
    assembler.conditionals.length = 0
  },
  '.assert': assert,
  '.out': (assembler, keyword) => {
    assembler.spend(printingCost, keyword)
    const line = parseText(assembler)
    assembler.options.print?.(line)
  },
  '.warning': (assembler, keyword) => assembler.report('warning', assembler.siteOf(keyword), parseText(assembler)),
  '.error': (assembler, keyword) => assembler.error(keyword, parseText(assembler)),
  '.fatal': (assembler, keyword) => assembler.abort(keyword, parseText(assembler)),
  '.setcpu': (assembler, keyword) => selectCpu(assembler, parseText(assembler), keyword),
  ...Object.fromEntries(
    [...cpus.values()].flatMap(({ name, suffix }) => (suffix ? [[`.p${suffix}`, selecting(name)]] : [])),
  ),
  '.pushcpu': (assembler) => void assembler.saved.cpus.push(assembler.cpu),
  '.popcpu': (assembler, keyword) => {
    assembler.setCpu(assembler.saved.cpus.pop() ?? assembler.fail(keyword, '.popcpu has no .pushcpu'))
  },
  '.a8': sizing('accumulatorSize', 1),
  '.a16': sizing('accumulatorSize', 2),
  '.i8': sizing('indexSize', 1),
  '.i16': sizing('indexSize', 2),
  '.smart': (assembler) => {
    assembler.smart = parseSwitch(assembler)
  },
  '.feature': features,
  '.linecont': (assembler) => setFeature(assembler, 'line_continuations', parseSwitch(assembler)),
  '.localchar': setCheapPrefix,
  '.case': (assembler) => {
    assembler.syntax.ignoreCase = !parseSwitch(assembler)
  },
  '.autoimport': (assembler) => {
    assembler.autoImport = parseSwitch(assembler)
  },
}
