/** `@hot65/core/node`: the disk, and `hot65.config.js`. */
export {
  type Config,
  checkOptions,
  configFor,
  configName,
  configPaths,
  fromFolder,
  loadConfig,
  type Options,
  type ProgramOptions,
  projectOptionsFor,
  type ReportFormat,
} from './config.ts'
export { diskFiles, writeOutputs } from './disk.ts'
