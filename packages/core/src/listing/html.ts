/** Assembly source as web pages, with each use of a name linked to its definition. */
import type { Token } from '../asm/token.ts'
import { baseNameOf } from '../source/files.ts'
import type { SourceFile } from '../source/source-file.ts'
import type { CrossReferences } from './cross-references.ts'
import type { Definition, Outline } from './outline.ts'

export const defaultColours = {
  background: '#FFFFFF',
  text: '#000000',
  comment: '#B22222',
  directive: '#228B22',
  instruction: '#A020F0',
}

export interface HtmlOptions {
  /** The address of a file's page, as seen from another's. */
  readonly link: (from: SourceFile, to: SourceFile) => string
  readonly colours?: Partial<typeof defaultColours>
  /** Colours comments, directives and instructions. */
  readonly colourise?: boolean
  /** Turns tabs into spaces, with stops this far apart. */
  readonly tabSize?: number
  readonly lineNumbers?: boolean
  /** Gives each line the anchor `lineN`. */
  readonly lineAnchors?: boolean
  /** Links an imported name to its `.import`, which is linked to the definition. */
  readonly viaImports?: boolean
  /** The page of a C file that a `.dbg line` names. Without it, such lines are not linked. */
  readonly cPage?: (path: string) => string
  /** Put before each anchor of a file, where several files share a page. */
  readonly anchorPrefix?: (file: SourceFile) => string
}

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** HTML has no way to write a control character or a noncharacter. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]|[^\t\n\f\P{Cc}]|\p{NChar}/gu, (character) => entities[character] ?? '\ufffd')
}

export function htmlPage(title: string, body: string, { colours }: Pick<HtmlOptions, 'colours'>): string {
  const { background, text, ...classes } = { ...defaultColours, ...colours }
  const rules = [
    `body { background: ${background}; color: ${text} }`,
    'pre a { color: inherit; text-decoration: underline dotted }',
    ':target { outline: 2px solid }',
    '.number { opacity: 0.5; user-select: none }',
    'td { padding-right: 2em }',
    ...Object.entries(classes).map(([name, colour]) => `.${name} { color: ${colour} }`),
  ]
  const head = `<meta charset="utf-8">\n<title>${escapeHtml(title)}</title>\n<style>\n${rules.join('\n')}\n</style>`
  return `<!DOCTYPE html>\n<html lang="en">\n<head>\n${head}\n</head>\n<body>\n${body}</body>\n</html>\n`
}

class SourceWriter {
  private readonly parts: string[] = []
  private readonly references: CrossReferences
  private readonly outline: Outline
  private readonly options: HtmlOptions
  private line = 0
  private column = 0
  private atLineStart = true

  constructor(references: CrossReferences, outline: Outline, options: HtmlOptions) {
    this.references = references
    this.outline = outline
    this.options = options
  }

  private anchor(file: SourceFile, name: string): string {
    return (this.options.anchorPrefix?.(file) ?? '') + name
  }

  private startLine(): void {
    const { lineAnchors, lineNumbers } = this.options
    const id = lineAnchors ? ` id="${this.anchor(this.outline.file, `line${this.line + 1}`)}"` : ''
    this.line++
    this.atLineStart = false
    if (lineNumbers) this.parts.push(`<span class="number"${id}>${String(this.line).padStart(6)}: </span>`)
    else if (id) this.parts.push(`<span${id}></span>`)
  }

  private expandTabs(text: string): string {
    const { tabSize } = this.options
    if (!tabSize) return text
    return text.replace(/\t|[^\t]+/g, (run) => {
      const written = run === '\t' ? ' '.repeat(tabSize - (this.column % tabSize)) : run
      this.column += written.length
      return written
    })
  }

  private put(text: string, open = '', close = ''): void {
    text.split('\n').forEach((piece, index) => {
      if (index > 0) {
        if (this.atLineStart) this.startLine()
        this.parts.push('\n')
        this.atLineStart = true
        this.column = 0
      }
      if (piece && this.atLineStart) this.startLine()
      if (piece) this.parts.push(open, escapeHtml(this.expandTabs(piece)), close)
    })
  }

  private putStyled(text: string, style: string | false): void {
    if (style && this.options.colourise) this.put(text, `<span class="${style}">`, '</span>')
    else this.put(text)
  }

  private destination(token: Token): string | undefined {
    const { references, outline, options } = this
    const cLine = outline.cLines.get(token)
    if (cLine !== undefined) return options.cPage && `${options.cPage(token.text)}#line${cLine}`
    const included = outline.includes.has(token) && references.included(token)
    if (included)
      return (
        options.link(outline.file, included.file) + (options.anchorPrefix ? `#${this.anchor(included.file, '')}` : '')
      )
    const target = references.target(outline, token, options.viaImports)
    const file = target?.token.file
    return (
      file && `${file === outline.file ? '' : options.link(outline.file, file)}#${this.anchor(file, target.anchor)}`
    )
  }

  private putToken(token: Token): void {
    const { file, definitions, instructions } = this.outline
    const text = file.text.slice(token.start, token.end)
    const definition = definitions.get(token)
    const destination = this.destination(token)
    const id = definition ? ` id="${escapeHtml(this.anchor(file, definition.anchor))}"` : ''
    if (destination) this.put(text, `<a${id} href="${escapeHtml(destination)}">`, '</a>')
    else if (id) this.put(text, `<span${id}>`, '</span>')
    else this.putStyled(text, token.kind === 'directive' ? 'directive' : instructions.has(token) && 'instruction')
  }

  write(): string {
    const { text } = this.outline.file
    // What lies between tokens is blank, or a comment.
    const putGap = (gap: string) => {
      for (const piece of gap.split(/(\S(?:.*\S)?)/)) this.putStyled(piece, /\S/.test(piece) && 'comment')
    }
    let at = 0
    for (const token of this.outline.lines.flat()) {
      if (token.kind === 'newline') continue
      putGap(text.slice(at, token.start))
      this.putToken(token)
      at = token.end
    }
    putGap(text.slice(at))
    // A parser drops one newline after `<pre>`.
    return `<pre>\n${this.parts.join('')}</pre>\n`
  }
}

export function sourceHtml(references: CrossReferences, outline: Outline, options: HtmlOptions): string {
  return new SourceWriter(references, outline, options).write()
}

export function sourcePage(references: CrossReferences, outline: Outline, options: HtmlOptions): string {
  const title = baseNameOf(outline.file.path)
  return htmlPage(title, `<h1>${escapeHtml(title)}</h1>\n${sourceHtml(references, outline, options)}`, options)
}

export interface IndexOptions extends Pick<HtmlOptions, 'colours'> {
  readonly title: string
  readonly columns: number
  readonly link: (to: SourceFile) => string
}

/** A table of the files, and one of the names that they export. */
export function indexPage({ outlines, exports }: CrossReferences, options: IndexOptions): string {
  const { title, columns, link } = options
  const table = (heading: string, entries: (readonly [name: string, address: string])[]) => {
    const cells = entries
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, address]) => `<td><a href="${escapeHtml(address)}">${escapeHtml(name)}</a></td>`)
    const width = Math.min(columns, cells.length)
    const row = (at: number) => Array.from({ length: width }, (_, column) => cells[at + column] ?? '<td></td>').join('')
    const rows = cells.flatMap((_, at) => (at % width ? [] : `<tr>${row(at)}</tr>\n`))
    return cells.length > 0 ? `<h2>${heading}</h2>\n<table>\n${rows.join('')}</table>\n` : ''
  }
  const address = ({ token, anchor }: Definition) => `${link(token.file)}#${anchor}`
  const files = table(
    'Files',
    outlines.map(({ file }) => [file.path, link(file)]),
  )
  const names = table(
    'Exports',
    [...exports].map(([name, definition]) => [name, address(definition)]),
  )
  return htmlPage(title, `<h1>${escapeHtml(title)}</h1>\n${files}${names}`, options)
}
