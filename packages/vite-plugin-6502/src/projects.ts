import { type Build, type Diagnostic, formatDiagnostic, type ProgramFormat, Project, positionOf } from '@hot65/core'
import { CachedFiles } from './cached-files.ts'
import type { Log } from './hooks.ts'
import type { Request } from './request.ts'
import type { Settings } from './settings.ts'

/** In the shape of the errors that Vite shows in the terminal and in its overlay. */
export interface Failure extends Log {
  readonly stack: string
  readonly plugin: string
}

/** Diagnostics as one message, at the position of the first that has one. */
export function logOf(settings: Pick<Settings, 'show'>, diagnostics: readonly Diagnostic[]): Failure {
  const message = diagnostics.map((it) => formatDiagnostic(it, (path) => settings.show(path))).join('\n')
  const span = diagnostics.find((it) => it.span)?.span
  const loc = span && { file: span.file.path, line: positionOf(span).line, column: positionOf(span).column }
  return { message, stack: '', plugin: 'hot65', id: loc?.file, loc }
}

export const errorsIn = (diagnostics: readonly Diagnostic[]) => diagnostics.filter((it) => it.severity === 'error')
export const warningsIn = (diagnostics: readonly Diagnostic[]) => diagnostics.filter((it) => it.severity === 'warning')

/** One project for each entry and set of overrides. All imports of it share its caches. */
export class Projects {
  private readonly files = new CachedFiles()
  private readonly settings: Settings
  private readonly projects = new Map<string, Project>()

  constructor(settings: Settings) {
    this.settings = settings
  }

  /** All that decides a project's builds, apart from the content of files. */
  keyOf(request: Request): string {
    return JSON.stringify([request.entry, this.settings.projectOptions(request)])
  }

  build(request: Request, format: ProgramFormat | undefined): Build {
    const key = this.keyOf(request)
    const project =
      this.projects.get(key) ?? new Project(this.files, request.entry, this.settings.projectOptions(request))
    this.projects.set(key, project)
    return project.build(format)
  }

  failureOf({ diagnostics }: Build): Failure {
    return logOf(this.settings, errorsIn(diagnostics))
  }
}
