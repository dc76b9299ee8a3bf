/** In the dev server a `?disasm` import also gets a panel, whose edits are saved as its project. */
import { createHash } from 'node:crypto'
import { rmSync } from 'node:fs'
import { basename } from 'node:path'
import type { Files } from '@hot65/core'
import * as disasm from '@hot65/core/disasm'
import { writeOutputs } from '@hot65/core/node'
import type { ViteDevServer } from 'vite'
import { type DisasmAnswer, type DisasmRequest, disasmEvent, type Listing } from '../hot/messages.ts'
import type { DataRequest } from '../imports/data-import.ts'
import { disassemble, rowOptions } from '../imports/disasm.ts'
import { ownFolder } from '../module-code.ts'
import { onMessage } from './page-messages.ts'

/** A binary that a page has imported. */
interface Opened {
  open(): disasm.Disassembly
  /** What the project's file held before each edit, if it was there. */
  readonly earlier: (Uint8Array | undefined)[]
  readProject(): Uint8Array | undefined
}

const mostUndos = 200

function act({ open, earlier, readProject }: Opened, { edit, undo }: DisasmRequest): Listing {
  const disassembly = open()
  const name = disassembly.projectPath
  if (edit) {
    const before = readProject()
    disassembly.edit([edit])
    writeOutputs([{ name, bytes: Buffer.from(disassembly.projectText) }])
    earlier.push(before)
    earlier.splice(0, earlier.length - mostUndos)
  } else if (undo && earlier.length > 0) {
    const bytes = earlier.pop()
    if (bytes) writeOutputs([{ name, bytes }])
    else rmSync(name, { force: true })
  }
  const shown = undo ? open() : disassembly
  const rows = disasm.rowsOf(shown.analysis, { ...rowOptions, syntax: disasm.syntaxes.ca65 })
  return {
    rows,
    pictures: [...shown.pictures],
    generators: Object.keys(disasm.generators),
    canUndo: earlier.length > 0,
    projectName: basename(name),
  }
}

export class DisasmPanels {
  private readonly opened = new Map<string, Opened>()

  listen(server: ViteDevServer): void {
    onMessage<DisasmRequest>(server, disasmEvent, (request, client) => {
      const reply = (rest: Omit<DisasmAnswer, 'key'>) => client.send(disasmEvent, { key: request.key, ...rest })
      const binary = this.opened.get(request.key)
      try {
        reply(binary ? { listing: act(binary, request) } : { problem: 'the server has restarted, so reload the page' })
      } catch (error) {
        reply({ problem: (error as Error).message })
      }
    })
  }

  /** The module's code. `freshFiles` is for reading again later, under the same rules. */
  make(request: DataRequest, freshFiles: () => Files): string {
    const { value, open, projectPath } = disassemble(request)
    const key = createHash('sha256').update(`${request.path}?${request.query}`).digest('hex').slice(0, 16)
    const earlier = this.opened.get(key)?.earlier ?? []
    this.opened.set(key, { earlier, open: () => open(freshFiles()), readProject: () => freshFiles().read(projectPath) })
    const follow = `import { followDisassembly } from ${JSON.stringify(`${ownFolder}hot/disassembly.js`)}`
    return `${follow}\nimport.meta.hot.accept()\nexport default followDisassembly(import.meta.hot, '${key}', ${value})\n`
  }
}
