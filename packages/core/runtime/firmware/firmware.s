; hot65's C64 firmware: the map of both ROMs. Each routine is reached at the addresses that programs know it by,
; and the routines themselves lie in the gaps.

        .include "firmware.inc"
        .include "floats.inc"

        .segment "BASIC"
        .org BASIC
        .word $E394, $E37B
        at $A010                        ; src/machine/commodore/launch.ts loads the program when the CPU gets here
        .include "basic.inc"
        .include "basic-entries.inc"
        at $C000

        .segment "KERNAL"
        .org $E000
        float $E043, POLYX
        float $E059, POLY
        float $E097, RND
        .include "files.inc"
        float $E264, COS
        float $E26B, SIN
        float $E2B4, TAN
        constant $E2E0, $81, $490FDAA2  ; half of pi
        constant $E2E5, $83, $490FDAA2  ; twice pi
        constant $E2EA, $7F, $00000000  ; 1/4
        float $E30E, ATN
        forward $E37B, warm_start
        entry $E38B
        jmp basic_error
        forward $E394, cold_start
        forward $E3BF, init_basic
        forward $E453, init_basic_vectors
        forward $E4DA, paint
        forward $E500, io_base
        forward $E505, screen_size
        entry $E50A
        bcs plot_read
        entry $E50C
        stx TBLX
        sty PNTR
        entry $E510
        jsr point_at_cursor
plot_read:
        jmp cursor_position
        forward $E518, init_editor
        forward $E544, clear_screen
        forward $E566, home
        forward $E56C, point_at_cursor
        entry $E59A
        jsr init_devices
        jmp home
        forward $E5A0, init_devices
        forward $E5A8, init_vic
        forward $E5B4, take_key
        forward $E632, screen_in
        forward $E684, follow_quotes
        entry $E691
        ora #$40                        ; as for a shifted character
        entry $E693
        jsr show
        jmp finish_output
        forward $E6A8, finish_output
        forward $E6B6, advance
        forward $E701, line_before
        forward $E716, screen_out
        .include "line-input.inc"
        .include "services.inc"
        forward $E87C, next_line
        entry $E891
        jsr new_line
        jmp finish_output
        forward $E8A1, cross_left
        forward $E8B3, cross_right
        forward $E8CB, try_color
        at $E8DA
        color_table
        forward $E8EA, scroll
        forward $E965, open_row
        forward $E9C8, copy_row
        forward $E9E0, point_at_both_colors
        forward $E9F0, point_at_row
        forward $E9FF, clear_row
        forward $EA13, put_and_blink
        forward $EA1C, put_at_cursor
        forward $EA24, point_at_color

        entry $EA31
        jsr tick_clock
        entry $EA34
        jsr blink
        jmp irq_scan
        forward $EA61, irq_scan
        entry $EA7B
irq_scan:
        jsr scan_keyboard
        entry $EA7E
        lda CIA1+INTERRUPTS
        entry $EA81
leave_interrupt:
        pla
        tay
        pla
        tax
        pla
        entry $EA86
        rti

        forward $EA87, scan_keyboard
        forward $EB48, decode_key
        .include "key-tables.inc"
        at $ECF0
row_low:
        .repeat ROWS, row
        .byte <(row * COLUMNS)
        .endrepeat
        forward $ED09, talk
        forward $ED0C, listen
        forward $EDB9, attention
        forward $EDC7, attention
        forward $EDDD, serial_out
        forward $EDEF, untalk
        forward $EDFE, unlisten
        forward $EE13, serial_in
        .include "keyboard.inc"
        .include "blink.inc"
        .include "load-save.inc"
        forward $F13E, get_key
        forward $F157, channel_in
        forward $F1CA, channel_out
        forward $F20E, select_input
        forward $F250, select_output
        forward $F291, close
        forward $F32F, close_all
        forward $F333, clear_channels
        forward $F34A, open
        forward $F3D5, open_serial
        forward $F49E, load_through_vector
        forward $F4A5, load
        forward $F5DD, save_through_vector
        forward $F5ED, save
        forward $F642, close_serial
        forward $F69B, tick_clock
        forward $F6BC, scan_stop
        forward $F6DD, read_clock
        forward $F6E4, set_clock
        forward $F6ED, test_stop
        .include "editor.inc"
        .include "lines.inc"
        .include "cursor.inc"
        .include "petscii.inc"
        .include "system.inc"
        forward $FCE2, reset
        forward $FD02, find_cartridge
        forward $FD15, restore_vectors
        forward $FD1A, copy_vectors
        forward $FD50, init_memory
        forward $FDA3, init_io
        forward $FDF9, set_name
        forward $FE00, set_file
        forward $FE07, read_status
        forward $FE18, set_messages
        forward $FE21, set_timeout
        forward $FE25, memory_top
        forward $FE34, memory_bottom

        entry $FE43
        sei
        jmp (NMINV)
        forward $FE47, default_nmi
        entry $FE66
        host HOST_BREAK
        entry $FEBC
        pla
        tay
        pla
        tax
        pla
        entry $FEC1
        rti

; Raster code counts on this taking 29 cycles, and on A, X and Y being on the stack in that order.
        entry $FF48
        pha
        txa
        pha
        tya
        pha
        tsx
        lda STACK+4,x
        and #$10
        beq :+
        jmp (CBINV)
:       jmp (CINV)
        forward $FF5B, init_screen

        at $FF80
        .byte 3                         ; the KERNAL's revision
        forward $FF81, $FF5B            ; CINT
        forward $FF84, $FDA3            ; IOINIT
        forward $FF87, $FD50            ; RAMTAS
        forward $FF8A, $FD15            ; RESTOR
        forward $FF8D, $FD1A            ; VECTOR
        forward $FF90, $FE18            ; SETMSG
        forward $FF93, $EDB9            ; SECOND
        forward $FF96, $EDC7            ; TKSA
        forward $FF99, $FE25            ; MEMTOP
        forward $FF9C, $FE34            ; MEMBOT
        forward $FF9F, $EA87            ; SCNKEY
        forward $FFA2, $FE21            ; SETTMO
        forward $FFA5, $EE13            ; ACPTR
        forward $FFA8, $EDDD            ; CIOUT
        forward $FFAB, $EDEF            ; UNTLK
        forward $FFAE, $EDFE            ; UNLSN
        forward $FFB1, $ED0C            ; LISTEN
        forward $FFB4, $ED09            ; TALK
        forward $FFB7, $FE07            ; READST
        forward $FFBA, $FE00            ; SETLFS
        forward $FFBD, $FDF9            ; SETNAM
        .include "vectored.inc"
        forward $FFD5, $F49E            ; LOAD
        forward $FFD8, $F5DD            ; SAVE
        forward $FFDB, $F6E4            ; SETTIM
        forward $FFDE, $F6DD            ; RDTIM
        entry $FFE1
STOP:   jmp (ISTOP)
        entry $FFE4
GETIN:  jmp (IGETIN)
        entry $FFE7
CLALL:  jmp (ICLALL)
        forward $FFEA, $F69B            ; UDTIM
        forward $FFED, $E505            ; SCREEN
        forward $FFF0, $E50A            ; PLOT
        forward $FFF3, $E500            ; IOBASE

        at $FFFA
        .word $FE43, $FCE2, $FF48
