import { describeForDebugger } from '@hot65/core'
import type { ViteDevServer } from 'vite'
import { type DebugAnswer, type DebugRequest, events } from '../hot/messages.ts'
import type { Projects } from '../projects.ts'
import type { DevPrograms } from './dev-programs.ts'
import { onMessage } from './page-messages.ts'

/** Gives a page the debug map of the build that it runs. It holds only sources that the build was allowed to read. */
export function answerDebugRequests(server: ViteDevServer, programs: DevPrograms, projects: Projects): void {
  const answer = ({ key, version, cpu }: DebugRequest): Pick<DebugAnswer, 'map' | 'problem'> => {
    const { release, described } = programs.built(key) ?? {}
    if (!described || release?.version !== version) return { problem: 'the server no longer has this build' }
    try {
      return { map: describeForDebugger(described.link, { cpu, showPath: (path) => projects.settings.show(path) }) }
    } catch (error) {
      return { problem: `hot65 has a fault: ${error}` }
    }
  }
  onMessage<DebugRequest>(server, events.debug, (request, client) =>
    client.send(events.debug, { ...request, ...answer(request) }),
  )
}
