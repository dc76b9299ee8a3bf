import type { ViteDevServer } from 'vite'
import { type DebugRequest, events, type SentDebugAnswer } from '../hot/messages.ts'
import type { DevPrograms } from './dev-programs.ts'
import { onMessage } from './page-messages.ts'
import { type BuildThread, failureIn } from './thread/build-thread.ts'

/** Gives a page the debug map of the build that it runs. */
export function answerDebugRequests(server: ViteDevServer, programs: DevPrograms, thread: BuildThread): void {
  onMessage<DebugRequest>(server, events.debug, ({ key, version, cpu }, client) => {
    const request = { key: `${key}`, version: `${version}`, cpu: `${cpu}` }
    void programs
      .built(request.key)
      .then(() => thread.run('debug', request))
      .catch((error) => ({ problem: failureIn(error).message }))
      .then((answer) => client.send(events.debug, { ...request, ...answer } satisfies SentDebugAnswer))
  })
}
