import { mount } from 'vite-plugin-6502/player'
import game from './main.c?prg'

window.game = game
window.updates = []
window.mountAnother = (program) => mount(document.querySelector('#second'), program, { sound: false })
window.player = await mount(document.querySelector('#first'), game, { sound: false })
window.player.on('update', (update) => window.updates.push(update))
