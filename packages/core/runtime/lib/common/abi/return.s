; Return 0 or 1 in AX, with Z set to match. Preserve Y.

        .export return0, return1

return0:
        lda     #0
        tax
        rts

return1:
        ldx     #0
        lda     #1
        rts
