; All of an extended memory driver but its hardware. The file that includes this defines DRIVER, and:
;   start            sets `pages`, or leaves it 0 if the memory is not there
;   stop             undoes what `start` did to the machine
;   read_run         copies from `page` to (program),Y, from offset Y until just before `limit`, where 0 stands for 256
;   write_run        the same, the other way
;   WINDOW, select   only where the hardware shows a page in the address space: its address, and what shows `page` there

        .include "zeropage.inc"
        .include "machine.inc"
        .include "drivers/driver.inc"

program = ptr1
page = ptr2
count = ptr3
limit = tmp1
offset = tmp2

        driver_header DRIVER
        .byte   EMD_SIGNATURE
        .addr   0, install, stop, page_count, map, use, commit, copy_from, copy_to

        .code

install:
        lda     #0
        sta     pages
        sta     pages+1
        lda     #$FF
        sta     current+1
        jsr     start
        ldx     #0
        lda     pages
        ora     pages+1
        beq     @absent
        txa
        rts
@absent:
        lda     #NO_DEVICE
done:   rts

page_count:
        lda     pages
        ldx     pages+1
        rts

        .ifdef  WINDOW
window = WINDOW
commit = done

map:
use:    sta     current
        stx     current+1
show_current:
        lda     current
        sta     page
        lda     current+1
        sta     page+1
        jsr     select
        .else
commit: lda     current+1
        bmi     done
        jsr     whole_page
        jmp     write_run

; Leaves Y at 0.
whole_page:
        lda     current
        sta     page
        lda     current+1
        sta     page+1
        lda     #<window
        sta     program
        lda     #>window
        sta     program+1
        ldy     #0
        sty     limit
        rts

map:    jsr     use
        jsr     whole_page
        jsr     read_run
        jmp     give_window
use:    sta     current
        stx     current+1
give_window:
        .endif
        lda     #<window
        ldx     #>window
        rts

; In: AX, a struct em_copy. `program` is set back by the first offset, so that one index serves both sides.
copy_from:
        clc
        bcc     copy
copy_to:
        sec
copy:   ror     writes
        sta     ptr4
        stx     ptr4+1
        ldy     #6
@field: lda     (ptr4),y
        ldx     fields,y
        sta     0,x
        dey
        bpl     @field
        lda     program
        sec
        sbc     offset
        sta     program
        bcs     @run
        dec     program+1
@run:   lda     count
        ora     count+1
        beq     @done
        lda     count
        clc
        adc     offset
        sta     count
        bcc     @added
        inc     count+1
@added: ldx     count+1
        beq     @last
        dec     count+1
        lda     #0
        beq     @limit
@last:  stx     count
@limit: sta     limit
        ldy     offset
        bit     writes
        bmi     @write
        jsr     read_run
        jmp     @next
@write: jsr     write_run
@next:  lda     #0
        sta     offset
        inc     program+1
        inc     page
        bne     @run
        inc     page+1
        bne     @run
@done:  .ifdef  WINDOW
        jmp     show_current

read_run:
        jsr     select
@byte:  lda     WINDOW,y
        sta     (program),y
        iny
        cpy     limit
        bne     @byte
        rts

write_run:
        jsr     select
@byte:  lda     (program),y
        sta     WINDOW,y
        iny
        cpy     limit
        bne     @byte
        rts

; Carry is clear if the page whose high byte is A is there, and is not page 0 again. The memory is left as it was.
is_distinct:
        sta     tmp3
        lda     #0
        sta     page
        jsr     first_byte
        tay
        lda     tmp3
        jsr     first_byte
        sta     tmp4
        tya
        eor     #$FF
        sta     WINDOW
        lda     #0
        jsr     first_byte
        sta     limit
        lda     tmp3
        jsr     first_byte
        lda     tmp4
        sta     WINDOW
        cpy     limit
        clc
        beq     @done
        sec
@done:  rts

first_byte:
        sta     page+1
        jsr     select
        lda     WINDOW
        rts

; Doubles `pages`, from A times 256, for as long as there is memory, up to X times 256. It stays 0 if there is none.
measure:
        stx     offset
        pha
        lda     #0
        sta     page
        jsr     first_byte
        tay
        eor     #$FF
        sta     WINDOW
        cmp     WINDOW
        bne     @absent
        sty     WINDOW
        cpy     WINDOW
        bne     @absent
        pla
@double:
        sta     pages+1
        cmp     offset
        beq     @done
        jsr     is_distinct
        bcs     @done
        lda     pages+1
        asl     a
        bne     @double
@absent:
        pla
@done:  .endif
        rts

        .rodata

; Where each byte of a struct em_copy goes.
fields: .byte   program, program+1, offset, page, page+1, count, count+1

        .bss

pages:  .res    2
; The page in the window. Its high byte is $FF while there is none.
current:
        .res    2
writes: .res    1
        .ifndef WINDOW
window: .res    256
        .endif

        .code
