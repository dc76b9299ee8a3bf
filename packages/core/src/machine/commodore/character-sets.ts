const punctuation = ' !"#$%&\'()*+,-./0123456789:;<=>?'
const capitals = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'

/** Screen codes 0-127. Graphics that Unicode has only among its legacy computing symbols take those. */
export const upperCaseSet = [
  ...`@${capitals}[£]↑←${punctuation}`,
  ...'─♠🭲🭸🭷🭶🭺🭱🭴╮╰╯🭼╲╱🭽🭾●🭻♥🭰╭╳○♣🭵♦┼🮌│π◥',
  ...' ▌▄▔▁▏▒▕🮏◤🮇├▗└┐▂┌┴┬┤▎▍🮈🮂🮃▃🭿▖▝┘▘▚',
]
export const lowerCaseSet = [
  ...`@${capitals.toLowerCase()}[£]↑←${punctuation}`,
  ...`─${capitals}┼🮌│🮖🮘`,
  ...' ▌▄▔▁▏▒▕🮏🮙🮇├▗└┐▂┌┴┬┤▎▍🮈🮂🮃▃✓▖▝┘▘▚',
]
