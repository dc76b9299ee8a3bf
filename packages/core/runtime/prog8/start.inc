; Start-up of a Prog8 program, and the way back to BASIC. The compiler defines HAS_LOAD_ADDRESS, HAS_LAUNCHER,
; KEEPS_HANDLER, STACK_TOP, ZERO_PAGE_USED and the macro each_zero_page_area.

        .import _main, zerobss, initlib, donelib, __BSS_RUN__, __BSS_SIZE__
        .export __saved_stack
        .export __STARTUP__: absolute = 1

p8_end = __BSS_RUN__ + __BSS_SIZE__

        .if     HAS_LOAD_ADDRESS
        .forceimport __LOADADDR__
        .endif
        .if     HAS_LAUNCHER
        .forceimport __EXEHDR__
        .endif

IRQ_VECTOR = $0314
        .ifdef  __C128__
BANKING = $FF00
BASIC_STATUS = $0A04            ; bit 0 lets BASIC's interrupt run, which PLAY, SOUND and the sprites need
        .else
BANKING = $01
        .endif

        .macro  save_area first, size, offset
        ldx     #size
:       lda     first-1,x
        sta     saved_zero_page+offset-1,x
        dex
        bne     :-
        .endmacro

        .macro  restore_area first, size, offset
        ldx     #size
:       lda     saved_zero_page+offset-1,x
        sta     first-1,x
        dex
        bne     :-
        .endmacro

        .segment "STARTUP"

; BASIC's ROM goes out first, as the variables may lie under it.
        ldy     BANKING
        .if     .defined(__C64__)
        lda     #$36
        sta     BANKING
        .elseif .defined(__C128__)
        .export __name_bank
        lda     #$0E
        sta     BANKING
        lda     $C7
        sta     __name_bank
        lda     BASIC_STATUS
        sta     saved_basic_status
        lda     #0
        tax
        jsr     $FF68           ; SETBNK: files and their names are in bank 0
        .else
        stz     BANKING
        .endif
        sty     saved_banking
        tsx
        stx     __saved_stack
        lda     IRQ_VECTOR
        sta     saved_vector
        lda     IRQ_VECTOR+1
        sta     saved_vector+1
        each_zero_page_area save_area
        lda     #<STACK_TOP
        sta     sp
        lda     #>STACK_TOP
        sta     sp+1
        jsr     zerobss
        jsr     initlib
        jsr     _main

; BASIC finds A, X and Y as they are here.
_exit:  sta     exit_a+1
        stx     exit_x+1
        sty     exit_y+1
        ldx     __saved_stack
        txs
        jsr     donelib
        .if     !KEEPS_HANDLER
        sei
        lda     saved_vector+1
        cmp     IRQ_VECTOR+1
        beq     :+
        sta     IRQ_VECTOR+1
        lda     saved_vector
        sta     IRQ_VECTOR
        .ifdef  __C64__
        lda     #0
        sta     $D01A           ; no raster interrupt
        lda     #$81
        sta     $DC0D           ; the timer's again
        .endif
:       cli
        .endif
        each_zero_page_area restore_area
        .ifdef  __C128__
        lda     saved_basic_status
        sta     BASIC_STATUS
        .endif
        lda     saved_banking
        sta     BANKING
exit_a: lda     #0
exit_x: ldx     #0
exit_y: ldy     #0
        rts

        .segment "SAVED"

saved_banking:
        .res    1
__saved_stack:
        .res    1
saved_vector:
        .res    2
saved_zero_page:
        .res    ZERO_PAGE_USED
        .ifdef  __C128__
__name_bank:
        .res    1
saved_basic_status:
        .res    1
        .endif
