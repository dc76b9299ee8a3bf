import { mkdirSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { CrossReferences } from '../../listing/cross-references.ts'
import { type defaultColours, type HtmlOptions, indexPage, sourcePage } from '../../listing/html.ts'
import { Outline } from '../../listing/outline.ts'
import { withoutExtension } from '../../project/paths.ts'
import { baseNameOf } from '../../source/files.ts'
import { decodeSource, type SourceFile } from '../../source/source-file.ts'
import type { Command } from '../command.ts'
import { conclude } from '../conclude.ts'
import { readInput } from '../disk.ts'
import { type Flag, flag, parseNumber, readCommandLine, switchFlag, textFlag } from '../flags.ts'
import { UsageError } from '../usage-error.ts'

const usage = {
  synopsis: 'ca65html [options] FILE...',
  summary: 'Makes a web page of each assembly file, with every name linked to its definition.',
}

const colourFlags = {
  bg: 'background',
  text: 'text',
  comment: 'comment',
  ctrl: 'directive',
  keyword: 'instruction',
} as const

const asUrl = (path: string) => path.split(/[/\\]/).map(encodeURIComponent).join('/')

class Settings {
  readonly colours: Partial<typeof defaultColours> = {}
  folder?: string
  indexName = 'index.html'
  indexTitle = 'Index'
  indexColumns = 6
  tabSize = 8
  linkStyle = 0
  colourise?: boolean
  linkC?: boolean
  expandTabs?: boolean
  index?: boolean
  lineAnchors?: boolean
  lineNumbers?: boolean
  replaceExtension?: boolean
  verbose?: boolean

  flags(): Flag[] {
    const ranged = (
      spelling: string,
      help: string,
      key: 'indexColumns' | 'tabSize' | 'linkStyle',
      low: number,
      high: number,
    ) =>
      flag(`${spelling} N`, help, (text) => {
        this[key] = parseNumber(text)
        if (this[key] < low || this[key] > high)
          throw new UsageError(`${spelling} takes ${low} to ${high}, not ${text}`)
      })
    return [
      textFlag('--htmldir DIR', 'where the pages go; by default, beside the sources', this, 'folder'),
      switchFlag('--replaceext', 'name the page of x.s x.html, not x.s.html', this, 'replaceExtension'),
      switchFlag('--colorize', 'colour comments, directives and instructions', this, 'colourise'),
      ...Object.entries(colourFlags).map(([stem, part]) =>
        flag(`--${stem}color COLOUR`, `the ${part} colour`, (colour) => {
          if (!/^(#?\w+|\w+\([\w\s.,%/]*\))$/.test(colour)) throw new UsageError(`'${colour}' is not a colour`)
          this.colours[part] = /^[\da-f]{6}$/i.test(colour) ? `#${colour}` : colour
        }),
      ),
      switchFlag('--crefs', 'link each .dbg line to file.c.html#lineN', this, 'linkC'),
      switchFlag('--cvttabs', 'turn tabs into spaces', this, 'expandTabs'),
      ranged('--tabsize', 'the columns between tab stops; by default 8', 'tabSize', 1, 16),
      switchFlag('--linelabels', 'give each line the anchor lineN', this, 'lineAnchors'),
      switchFlag('--linenumbers', 'number the lines', this, 'lineNumbers'),
      ranged('--linkstyle', 'link an imported name to its definition (0) or to its .import (1)', 'linkStyle', 0, 1),
      switchFlag('--indexpage', 'also write a page that lists the files and their exports', this, 'index'),
      textFlag('--indexname FILE', "that page's name; by default, index.html", this, 'indexName'),
      textFlag('--indextitle TEXT', 'its title', this, 'indexTitle'),
      ranged('--indexcols', 'its columns; by default 6', 'indexColumns', 1, 20),
      switchFlag('--verbose', 'name each page that is written', this, 'verbose'),
    ]
  }

  pageName(path: string): string {
    return `${this.replaceExtension ? withoutExtension(path) : path}.html`
  }

  pageOf({ path }: SourceFile): string {
    return this.pageName(this.folder === undefined ? path : join(this.folder, baseNameOf(path)))
  }

  link(fromPage: string, to: SourceFile): string {
    return asUrl(relative(dirname(fromPage), this.pageOf(to)))
  }

  htmlOptions(): HtmlOptions {
    const { colours, colourise, lineAnchors, lineNumbers } = this
    return {
      colours,
      colourise,
      lineAnchors,
      lineNumbers,
      viaImports: this.linkStyle === 1,
      link: (from, to) => this.link(this.pageOf(from), to),
      tabSize: this.expandTabs ? this.tabSize : undefined,
      cPage: this.linkC ? (path) => asUrl(this.pageName(baseNameOf(path))) : undefined,
    }
  }
}

function outlineOf(path: string): Outline {
  const file = decodeSource(path, readInput(path))
  if (file.problem) throw new UsageError(`${path}: ${file.problem}`)
  return new Outline(file)
}

export const run: Command = (args, terminal) => {
  const settings = new Settings()
  const operands: string[] = []
  if (!readCommandLine(args, usage, settings.flags(), operands, terminal)) return 0

  const references = new CrossReferences([...new Set(operands)].map((path) => outlineOf(path)))
  const options = settings.htmlOptions()
  const pages = references.outlines.map((it) => ({
    name: settings.pageOf(it.file),
    bytes: sourcePage(references, it, options),
  }))
  if (settings.index) {
    const { colours, indexTitle: title, indexColumns: columns } = settings
    const name = join(settings.folder ?? '.', settings.indexName)
    pages.push({
      name,
      bytes: indexPage(references, { colours, title, columns, link: (to) => settings.link(name, to) }),
    })
  }
  const paths = pages.map(({ name }) => resolve(name))
  const clash = pages.find((_, index) => paths.indexOf(paths[index]) !== index)
  if (clash) throw new UsageError(`two pages would both be ${clash.name}`)
  try {
    if (settings.folder) mkdirSync(settings.folder, { recursive: true })
  } catch {
    throw new UsageError(`cannot make the folder ${settings.folder}`)
  }
  const status = conclude([], pages, operands, terminal)
  if (settings.verbose) terminal.out(pages.map(({ name }) => `${name}\n`).join(''))
  return status
}
