; Variable-length arrays are cut from the top of the heap, whose end they lower while they last. Just below each is the
; end that there was before. The end changes in one step, so an interrupt handler may have such arrays too.

        .include "zeropage.inc"
        .import __heapptr, __heapend, _abort
        .export hot65_allocate_array, hot65_release_array

; In: A, X and sreg, the size. Out: AX, the array. Aborts if there is no room. Clobbers Y, ptr1 and ptr2.
hot65_allocate_array:
        clc
        adc     #2
        sta     ptr1
        txa
        adc     #0
        sta     ptr1+1
        bcs     full
        lda     sreg
        ora     sreg+1
        bne     full
        sec
        lda     __heapend
        sta     ptr2
        sbc     ptr1
        sta     ptr1
        lda     __heapend+1
        sta     ptr2+1
        sbc     ptr1+1
        sta     ptr1+1
        bcc     full
        tax
        lda     ptr1
        cmp     __heapptr
        txa
        sbc     __heapptr+1
        bcc     full
        lda     ptr1
        jsr     set_end
        ldy     #0
        lda     ptr2
        sta     (ptr1),y
        iny
        lda     ptr2+1
        sta     (ptr1),y
        lda     ptr1
        clc
        adc     #2
        bcc     @done
        inx
@done:  rts

full:   jmp     _abort

; In: AX, an array. Frees it and all later ones. Clobbers Y and ptr1.
hot65_release_array:
        sta     ptr1
        dex
        stx     ptr1+1
        ldy     #$FF
        lda     (ptr1),y
        tax
        dey
        lda     (ptr1),y
set_end:
        php
        sei
        sta     __heapend
        stx     __heapend+1
        plp
        rts
