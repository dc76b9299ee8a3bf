import type { Page } from 'playwright-core'

/** From the next load on, `loudness` can hear what the page plays. */
export async function listenTo(page: Page): Promise<void> {
  await page.addInitScript(() => {
    const { connect } = AudioNode.prototype
    AudioNode.prototype.connect = function (destination) {
      window.analyser = connect.call(this, this.context.createAnalyser())
      return connect.call(this, destination)
    }
  })
}

/** Runs in the page. */
export function loudness(): number {
  const samples = new Float32Array(2048)
  window.analyser?.getFloatTimeDomainData(samples)
  return Math.max(...samples) - Math.min(...samples)
}
