; Push a small word, the word $FF00 plus A, or a small byte. Leave it in AX or A, and Y 0.

        .import pusha0, pushax, pusha
        .export pushaFF, pushc0, pushc1, pushc2

        .repeat 7, index
        .export .ident(.sprintf("push%d", index + 1))
        .ident(.sprintf("push%d", index + 1)):
        lda     #index + 1
        bne     word
        .endrepeat
word:   jmp     pusha0

pushaFF:
        ldx     #$FF
        jmp     pushax

pushc0: lda     #0
        beq     byte
pushc1: lda     #1
        bne     byte
pushc2: lda     #2
byte:   jmp     pusha
