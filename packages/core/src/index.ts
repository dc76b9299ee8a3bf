export type { Program, ProgramFormat } from './build/program.ts'
export { type Build, Project, type ProjectOptions } from './build/project.ts'
export { type Diagnostic, formatDiagnostic } from './source/diagnostics.ts'
export type { Files } from './source/files.ts'
