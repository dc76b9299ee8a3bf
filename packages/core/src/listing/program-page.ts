import { baseNameOf } from '../source/files.ts'
import type { SourceFile } from '../source/source-file.ts'
import { CrossReferences } from './cross-references.ts'
import { escapeHtml, htmlPage, sourceHtml } from './html.ts'

/** Several files on one page, so that its links work wherever it is shown. The first gives the title. */
export function programPage(files: readonly SourceFile[], showPath: (path: string) => string = baseNameOf): string {
  const references = new CrossReferences(files)
  const anchorPrefix = (file: SourceFile) => (file === files[0] ? '' : `${files.indexOf(file)}.`)
  const options = { link: () => '', anchorPrefix, colourise: true, lineNumbers: true, lineAnchors: true, tabSize: 8 }
  const sections = references.outlines.map((outline, index) => {
    const name = escapeHtml(showPath(outline.file.path))
    const heading = index === 0 ? `<h1>${name}</h1>` : `<h2 id="${anchorPrefix(outline.file)}">${name}</h2>`
    return `${heading}\n${sourceHtml(references, outline, options)}`
  })
  return htmlPage(showPath(files[0].path), sections.join(''), {})
}
