import type { Program, ProgramFormat } from '@hot65/core'
import type { Plugin } from 'vite'
import { embed, javaScript } from './module-code.ts'
import type { Options } from './options.ts'
import { Projects } from './projects.ts'
import { parseRequest } from './request.ts'

/** `vite build`: embeds each program, and writes the containers that `emit` names. */
export function buildPlugin(options: Options): Plugin {
  let projects: Projects
  const emitted = new Map<string, { entry: string; bytes: Uint8Array }>()
  const warned = new Set<string>()
  return {
    name: 'hot65:build',
    apply: 'build',
    enforce: 'pre',
    configResolved({ root }) {
      projects = new Projects(root, options)
    },
    buildStart() {
      emitted.clear()
      warned.clear()
    },
    load(id) {
      const request = parseRequest(id)
      if (!request) return undefined
      const build = (format: ProgramFormat | undefined): Program => {
        const result = projects.build(request, format)
        for (const path of result.paths) this.addWatchFile(path)
        const warnings = projects.warningsOf(result)
        if (warnings && !warned.has(warnings)) this.warn(warnings)
        warned.add(warnings)
        return result.program ?? this.error(projects.failureOf(result))
      }
      const program = build(request.format)
      for (const format of options.emit ?? []) {
        if (format !== 'bin' && program.target !== 'c64') continue
        const { bytes } = build(format)
        const name = `${program.name}.${format}`
        const earlier = emitted.get(name)
        if (earlier && !Buffer.from(earlier.bytes).equals(bytes)) {
          const both = `${projects.show(earlier.entry)} and ${projects.show(request.entry)}`
          this.error({
            message: `emit would write ${name} for two different programs, ${both}; rename one of them`,
            stack: '',
          })
        }
        emitted.set(name, { entry: request.entry, bytes })
      }
      if (!request.wantsUrl) return javaScript(embed(program))
      const asset = this.emitFile({ type: 'asset', name: `${program.name}.${program.format}`, source: program.bytes })
      return javaScript(`export default import.meta.ROLLUP_FILE_URL_${asset}\n`)
    },
    generateBundle() {
      for (const [fileName, { bytes }] of emitted) this.emitFile({ type: 'asset', fileName, source: bytes })
    },
  }
}
