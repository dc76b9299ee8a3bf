export { type LinkOptions, link } from './api/link.ts'
export {
  type Assembled,
  type AssembleOptions,
  assemble,
  type Compiled,
  type CompileOptions,
  compile,
} from './api/translate.ts'
export type { LoadImage } from './containers/container.ts'
export { prebuiltExtensions } from './containers/readers.ts'
export { containersOf, type ProgramFormat, programFormats } from './containers/table.ts'
export { debugFile } from './debug/debug-file.ts'
export { describeForDebugger } from './debug/describe.ts'
export type { GeosResources } from './grc/resources.ts'
export { describeConfig, type LinkerConfig } from './link/describe-config.ts'
export { labelFile, mapFile } from './link/reports.ts'
export { listingPage } from './listing/listing-page.ts'
export { describe as describeImage } from './patch/describe.ts'
export { differenceOf } from './patch/difference.ts'
export type { Image } from './patch/image.ts'
export { prebuiltProgram } from './platforms/prebuilt.ts'
export { targetNames } from './platforms/table.ts'
export { installation } from './project/installation.ts'
export type { Program } from './project/program.ts'
export { type Build, Project, type ProjectOptions } from './project/project.ts'
export { type Diagnostic, formatDiagnostic } from './source/diagnostics.ts'
export { FileRefused, type Files, layeredFiles, memoryFiles } from './source/files.ts'
export { nearName, suggestion } from './source/near-name.ts'
export { positionOf } from './source/source-file.ts'
export { describeResources } from './sources/grc.ts'
export { isShow, showTarget } from './sources/show.ts'
export { assemblyExtensions, entryExtensions, targetFor } from './sources/table.ts'
