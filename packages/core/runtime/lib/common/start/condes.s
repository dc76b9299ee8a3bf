; Run the linker's tables of constructors and destructors, each from its end. Clobber anything.

        .import __DESTRUCTOR_TABLE__, __DESTRUCTOR_COUNT__, __CONSTRUCTOR_TABLE__, __CONSTRUCTOR_COUNT__
        .export donelib, initlib

; An address on the stack, under a status byte, is where RTI goes.
        .macro  run_table table, count
        .local  next, call, done
        ldy     #<(count * 2)
        beq     done
next:   tya
        pha
        jsr     call
        pla
        tay
        dey
        dey
        bne     next
done:   rts
call:   lda     table-1,y
        pha
        lda     table-2,y
        pha
        php
        rti
        .endmacro

donelib:
        run_table __DESTRUCTOR_TABLE__, __DESTRUCTOR_COUNT__

        .segment "ONCE"

initlib:
        run_table __CONSTRUCTOR_TABLE__, __CONSTRUCTOR_COUNT__
