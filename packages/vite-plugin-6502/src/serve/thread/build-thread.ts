import { join } from 'node:path'
import { MessageChannel, Worker } from 'node:worker_threads'
import type { MayRead } from '@hot65/core/served-files'
import type { ResolvedConfig } from 'vite'
import type { Failure } from '../../projects.ts'
import { faultOf, type Given, type JobName, type Jobs, type Reply, Ruling, type ThreadData } from './jobs.ts'

/** A build makes much that is soon garbage. With room for it all, little is copied. */
const youngGenerationMegabytes = 96

export class JobFailed extends Error {
  readonly failure: Failure

  constructor(failure: Failure) {
    super(failure.message)
    this.failure = failure
  }
}

export const failureIn = (error: unknown): Failure => (error instanceof JobFailed ? error.failure : faultOf(error))

/** The server's end of the thread that builds. The thread starts when it is first needed, and again if it dies. */
export class BuildThread {
  private readonly config: ResolvedConfig
  private readonly mayRead: MayRead
  private readonly awaited = new Map<number, (reply: Reply) => void>()
  private worker: Worker | undefined
  private lastId = 0
  private isClosed = false

  constructor(config: ResolvedConfig, mayRead: MayRead) {
    this.config = config
    this.mayRead = mayRead
  }

  start(): Worker {
    if (this.worker) return this.worker
    const { port1: questions, port2: rules } = new MessageChannel()
    const ruling = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT))
    questions.on('message', (path: string) => {
      Atomics.store(ruling, 0, this.allows(path) ? Ruling.allowed : Ruling.refused)
      Atomics.notify(ruling, 0)
    })
    questions.unref()
    const { root, cacheDir } = this.config
    const worker = new Worker(new URL('./main.js', import.meta.url), {
      workerData: { root, cacheFolder: join(cacheDir, 'hot65'), rules, ruling } satisfies ThreadData,
      transferList: [rules],
      // A thread refuses some of the flags that a process can be started with.
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: youngGenerationMegabytes },
    })
    let cause: unknown = 'the build was stopped'
    worker.on('message', (reply: Reply) => this.awaited.get(reply.id)?.(reply))
    worker.on('error', (error) => {
      cause = error
    })
    worker.on('exit', () => {
      questions.close()
      this.worker = undefined
      for (const [id, answer] of this.awaited) answer({ id, failure: faultOf(cause) })
    })
    worker.unref()
    this.worker = worker
    return worker
  }

  /** It rejects with a `JobFailed`. The process stays alive for as long as a job is under way, and no longer. */
  run<Name extends JobName>(name: Name, job: Given<Name>): Promise<ReturnType<Jobs[Name]>> {
    return new Promise((resolve, reject) => {
      if (this.isClosed) throw new JobFailed({ message: 'the server has closed', stack: '', plugin: 'hot65' })
      const worker = this.start()
      const id = ++this.lastId
      worker.postMessage({ id, name, job })
      worker.ref()
      this.awaited.set(id, (reply) => {
        this.awaited.delete(id)
        if (this.awaited.size === 0) worker.unref()
        if ('failure' in reply) reject(new JobFailed(reply.failure))
        else resolve(reply.result as ReturnType<Jobs[Name]>)
      })
    })
  }

  async close(): Promise<void> {
    const saved = this.worker && this.run('save', {}).catch(() => {})
    this.isClosed = true
    await saved
    await this.worker?.terminate()
  }

  /** The thread is waiting, so it must get an answer. */
  private allows(path: string): boolean {
    try {
      return this.mayRead(path)
    } catch {
      return false
    }
  }
}
