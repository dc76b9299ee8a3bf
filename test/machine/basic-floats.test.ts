// The expected texts are what the same calls print with Commodore's BASIC.
import { expect, test } from 'vitest'
import { lines, runFrames, start } from './support.ts'

/** FAC becomes the number that is written. */
const value = (text) =>
  `jmp :++ | : .byte "${text}" | : lda #<:-- | sta $22 | lda #>:-- | sta $23 | lda #${text.length} | jsr $b7b5`
const store = (address) => `ldx #<${address} | ldy #>${address} | jsr $bbd4`
const at = (address) => `lda #<${address} | ldy #>${address}`
const binary = (left, routine, right) =>
  `${value(left)} | ${store('$c800')} | ${value(right)} | ${at('$c800')} | jsr ${routine}`
const run = (source) => runFrames(start(`${source} | jsr $aabc | jmp *`), 10)

test.each([
  ['a signed byte', 'lda #$fb | jsr $bc3c', '-5'],
  ['a signed word', 'lda #$80 | ldy #1 | jsr $b391', '-32767'],
  ['an unsigned word', 'lda #$ff | sta $62 | sta $63 | ldx #$90 | sec | jsr $bc49', ' 65535'],
  ['a third', binary('1', '$bb0f', '3'), ' .333333333'],
  ['a difference, with its error', binary('100.1', '$b850', '100'), ' .099999994'],
  ['a sum', binary('1.5', '$b867', '-4'), '-2.5'],
  ['a large product', binary('123456', '$ba28', '654321'), ' 8.07798534E+10'],
  ['the last plain fraction', value('.01'), ' .01'],
  ['a small number', value('-9 E-3'), '-9E-03'],
  ['the last plain integer', value('999999999'), ' 999999999'],
  ['INT, which rounds down', `${value('-2.5')} | jsr $bccc`, '-3'],
  ['a root', `${value('2')} | jsr $bf71`, ' 1.41421356'],
  [
    'a power',
    `${value('2')} | jsr $bc0c | ${value('8')} | ${store('$c800')} | ${at('$baf9')} | jsr $ba8c | jsr $bf7b`,
    ' 100000000',
  ],
  ['AND', `${value('-300')} | ${store('$c800')} | ${value('1234')} | ${at('$c800')} | jsr $ba8c | jsr $afe9`, ' 1232'],
  ['OR', `${value('-300')} | ${store('$c800')} | ${value('1234')} | ${at('$c800')} | jsr $ba8c | jsr $afe6`, '-298'],
  ['a sine', `${value('1')} | jsr $e26b`, ' .841470985'],
  ['a logarithm', `${value('10')} | jsr $b9ea`, ' 2.30258509'],
  ["the ROM's pi", `${at('$aea8')} | jsr $bba2`, ' 3.14159265'],
  ['the first random number', `${value('1')} | jsr $e097`, ' .185564016'],
  ['an address', `${value('49152.9')} | jsr $b7f7 | lda #0 | ldy $15 | jsr $b391`, ' 192'],
  ['a comparison', `${binary('3', '$bc5b', '2')} | jsr $bc3c`, '-1'],
  [
    'text at CHRGET',
    'jmp :++ | : .byte " 12.5," | : lda #<:-- | sta $7a | lda #>:-- | sta $7b | jsr $79 | jsr $bcf3',
    ' 12.5',
  ],
])('%s', (_, source, text) => expect(lines(run(source))[0]).toBe(text))

test("an error stops the machine with BASIC's words, unless the program has taken the vector", () => {
  expect(run(binary('1', '$bb0f', '0')).stopped.message).toBe("the program ends in BASIC's error DIVISION BY ZERO")
  expect(run(binary('1E30', '$ba28', '1E30')).stopped.message).toContain('OVERFLOW')
  const hook = 'lda #<caught | sta $300 | lda #>caught | sta $301'
  expect(lines(run(`${hook} | ${value('-1')} | jsr $b9ea | caught: txa | jsr $bc3c`))[0]).toBe(' 14')
})
