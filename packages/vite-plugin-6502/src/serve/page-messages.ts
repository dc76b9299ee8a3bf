/** A page may send anything, and an exception in a listener would end the server. */
import type { Plugin, ViteDevServer } from 'vite'

interface Client {
  send(event: string, data?: unknown): void
  send(payload: { type: 'error'; err: { message: string; stack: string } }): void
}

/** Listens for one of hot65's events. Each names an import by its key, and one that does not is dropped. */
export function onMessage<Message extends { key: string }>(
  server: ViteDevServer,
  event: string,
  listener: (message: Message, client: Client) => void,
): void {
  server.environments.client.hot.on(event, (message: Message | undefined, client) => {
    if (typeof message?.key === 'string') listener(message, client)
  })
}

type Fields = Record<string, unknown>

const isText = (value: unknown) => typeof value === 'string'

/** Vite's listeners for these events are asynchronous, so what they throw at a malformed one cannot be caught. */
const shapes = new Map<unknown, (data: Fields) => boolean>([
  ['vite:invoke', ({ id, name }) => isText(id) && isText(name)],
  [
    'vite:invalidate',
    ({ path, message, firstInvalidatedBy }) => [path, message ?? '', firstInvalidatedBy ?? ''].every(isText),
  ],
])

function isWellFormed(text: string): boolean {
  try {
    const { event, data } = JSON.parse(text)
    return shapes.get(event)?.(data) ?? true
  } catch {
    return false
  }
}

/** Catches what any listener throws at a message, since Vite's own trust a page too. */
export function pageMessagesPlugin(): Plugin {
  return {
    name: 'hot65:page-messages',
    apply: 'serve',
    configureServer({ ws, config }) {
      ws.on('connection', (socket) => {
        const emit = socket.emit.bind(socket)
        socket.emit = (event: string, ...args: unknown[]) => {
          if (event !== 'message') return emit(event, ...args)
          try {
            return isWellFormed(String(args[0])) && emit(event, ...args)
          } catch (error) {
            config.logger.warn(`hot65: a message from a page was dropped: ${error}`, { timestamp: true })
            return false
          }
        }
      })
    },
  }
}
