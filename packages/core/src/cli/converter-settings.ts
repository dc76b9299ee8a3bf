import { type O65Module, o65SegmentNames } from '../object/o65.ts'
import { type ConversionOptions, modelOf, type O65Model, o65Models, o65ToAssembly } from '../object/o65-assembly.ts'
import { type Flag, flag } from './flags.ts'
import { UsageError } from './usage-error.ts'

const flagStems = { text: 'code', data: 'data', bss: 'bss', zeroPage: 'zeropage' }
const modelNames = Object.keys(o65Models) as O65Model[]

function checkedName(name: string): string {
  if (!/^[a-z_]\w*$/i.test(name)) throw new UsageError(`'${name}' cannot name a label or a segment`)
  return name
}

/** The flags of co65, some of which cl65 also takes. */
export class ConverterSettings {
  debugInfo?: boolean
  /** Takes a file for any operating system. */
  anySystem?: boolean
  private model?: O65Model
  private readonly segmentNames: ConversionOptions['segmentNames'] = {}
  private readonly labels: ConversionOptions['labels'] = {}

  /** `model` is the spelling that differs between co65 and cl65. */
  sharedFlags(model = '-m --o65-model'): Flag[] {
    return [
      flag(`${model} NAME`, `convert o65 as for ${modelNames.join(', ')}`, (name) => {
        this.model = modelNames.find((it) => it === name.toLowerCase())
        if (!this.model) throw new UsageError(`unknown o65 model '${name}'; there are ${modelNames.join(', ')}`)
      }),
      ...o65SegmentNames.map((segment) =>
        flag(
          `--${flagStems[segment]}-label NAME`,
          `export NAME as the start of the module's ${flagStems[segment]}`,
          (name) => {
            this.labels[segment] = checkedName(name)
          },
        ),
      ),
    ]
  }

  segmentFlags(): Flag[] {
    return o65SegmentNames.map((segment) =>
      flag(`--${flagStems[segment]}-name SEGMENT`, `put the module's ${flagStems[segment]} in SEGMENT`, (name) => {
        this.segmentNames[segment] = checkedName(name)
      }),
    )
  }

  convert(path: string, module: O65Module): string {
    const { segmentNames, labels, debugInfo } = this
    const model = this.model ?? modelOf(module) ?? (this.anySystem ? 'os/a65' : undefined)
    if (!model) throw new UsageError(`${path} names no operating system that has a model; choose one with --o65-model`)
    return o65ToAssembly(module, { model, segmentNames, labels, debugInfo })
  }
}
