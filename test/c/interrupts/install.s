; Sends the KERNAL's interrupt to a C function, with no care for the zero page.

        .import _handler
        .export _install

_install:
        lda #<irq
        sta $0314
        lda #>irq
        sta $0315
        rts

irq:    jsr _handler
        jmp $ea81
