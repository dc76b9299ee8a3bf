import hot65 from 'vite-plugin-6502'

export default { plugins: [hot65()] }
