; hot65's C128 firmware: the map of its ROMs. As in the C64's, each routine is reached at the addresses that programs
; know it by, and the routines themselves lie in the gaps.

        .include "variables.inc"

        .segment "BASIC"
        .org BASIC
        forward $4000, cold_start
        forward $4003, warm_start
        forward $4006, basic_interrupt
        at $4010                        ; the machine loads the program when the CPU gets here
        .include "basic.inc"
        .assert * <= $4100, error, "src/machine/c128/system.ts guards only this much of BASIC"
        at $C000

        .segment "KERNAL"
        .org $C000
        forward $C000, init_editor
        forward $C003, put_at_cursor
        forward $C006, next_key
        forward $C009, screen_in
        forward $C00C, screen_out
        forward $C00F, window_size
        forward $C012, scan_keyboard
        forward $C015, decode_key
        forward $C018, plot
        forward $C01B, place_cursor
        forward $C01E, escape
        forward $C021, define_key
        forward $C024, editor_interrupt
        forward $C027, load_font
        forward $C02A, swap_screens
        forward $C02D, set_corner
        at $C033
row_low:
        .repeat ROWS, row
        .byte <(row * 40)
        .endrepeat
row_high:
        .repeat ROWS, row
        .byte >(row * 40)
        .endrepeat
        forward $C07B, init_editor
        forward $C142, clear_screen
        forward $C150, home
        forward $C15C, point_at_cursor
        forward $C234, next_key
        forward $C322, print_code
        forward $C363, cursor_down
        forward $C4A5, clear_row
        forward $C55D, scan_keyboard
        forward $C5E1, decode_key
        forward $C6AD, expand_key
        forward $C6B7, keep_key
        forward $C72D, screen_out
        forward $CA24, full_window
        forward $CC2F, put_in_color
        forward $CC34, put_at_cursor
        forward $CC6A, plot
        forward $CD2E, swap_screens
        forward $CD57, place_cursor
        forward $CD6F, cursor_on
        forward $CD9F, cursor_off

; The VDC's register X, or its data register, from and to A.
        entry $CDCA
write_vdc_data:
        ldx #VDC_DATA
        entry $CDCC
write_vdc:
        stx VDC_STATUS
:       bit VDC_STATUS
        bpl :-
        sta VDC_PORT
        rts
        entry $CDD8
read_vdc_data:
        ldx #VDC_DATA
        entry $CDDA
read_vdc:
        stx VDC_STATUS
:       bit VDC_STATUS
        bpl :-
        lda VDC_PORT
        rts
        forward $CE0C, load_font
        at $CE5C                        ; the VDC's colour for each of the VIC-II's
vdc_colors:
        .byte 0, 15, 8, 7, 11, 4, 2, 13, 10, 12, 9, 6, 1, 5, 3, 14

        at $E000
        forward $E000, reset
        forward $E056, restore_vectors
        forward $E093, init_memory
        forward $E109, init_io
        forward $E179, init_vdc
        .include "../files.inc"
        .include "../load-save.inc"
        .include "../keyboard.inc"
        .include "../blink.inc"
        .include "../petscii.inc"
        color_table
        .include "../services.inc"
        .include "screens.inc"
        .include "editor.inc"
        .include "input.inc"
        forward $EEEB, get_any_key
        forward $EF06, channel_in
        forward $EF79, channel_out
        forward $EFBD, open
        forward $F106, select_input
        forward $F14C, select_output
        forward $F188, close
        forward $F222, close_all
        forward $F226, clear_channels
        forward $F26C, load
        .include "banks.inc"
        forward $F54E, save
        forward $F5F8, tick_frame
        forward $F66E, test_stop
        .include "system.inc"
        forward $FA40, default_nmi

        entry $FA65
        cld
        jsr editor_interrupt
        bcc :+
        jsr tick_frame
        lda CIA1+INTERRUPTS
        lda INIT_STATUS
        lsr a
        bcc :+
        jsr BASIC+6
:       jmp leave_interrupt

        .include "../key-tables.inc"

; From here to the jump table, and the CPU's vectors, are copied to the same place in each bank of RAM.
.macro enter_interrupt
        pha
        txa
        pha
        tya
        pha
        lda CONFIGURATION
        pha
        lda #0
        sta CONFIGURATION
.endmacro

        entry $FF05
bank_stubs:
        sei
        enter_interrupt
        jmp (NMINV)
        entry $FF17
        enter_interrupt
        tsx
        lda STACK+5,x
        and #$10
        beq :+
        jmp (CBINV)
:       jmp (CINV)
        entry $FF33
leave_interrupt:
        pla
        sta CONFIGURATION
        pla
        tay
        pla
        tax
        pla
        rti
        entry $FF3D
        lda #0
        sta CONFIGURATION
        jmp $E000
bank_stubs_end:

        forward $FF47, succeed          ; SPIN_SPOUT: there is no fast serial bus to set up
        forward $FF4A, close_device     ; CLOSE_ALL
        forward $FF4D, c64_mode
        forward $FF59, find_logical     ; LKUPLA
        forward $FF5C, find_secondary   ; LKUPSA
        forward $FF5F, swap_screens     ; SWAPPER
        forward $FF62, load_font        ; DLCHR
        forward $FF65, define_key       ; PFKEY
        forward $FF68, set_banks        ; SETBNK
        forward $FF6B, get_configuration
        forward $FF6E, JSRFAR
        forward $FF71, JMPFAR
        forward $FF74, indirect_fetch
        forward $FF77, indirect_stash
        forward $FF7A, indirect_compare
        forward $FF7D, print_immediate  ; PRIMM
        .byte 1                         ; the KERNAL's revision
        forward $FF81, init_editor      ; CINT
        forward $FF84, init_io          ; IOINIT
        forward $FF87, init_memory      ; RAMTAS
        forward $FF8A, restore_vectors  ; RESTOR
        forward $FF8D, copy_vectors     ; VECTOR
        forward $FF90, set_messages     ; SETMSG
        forward $FF93, attention        ; SECOND
        forward $FF96, attention        ; TKSA
        forward $FF99, memory_top
        forward $FF9C, memory_bottom
        forward $FF9F, scan_keyboard    ; SCNKEY
        forward $FFA2, set_timeout      ; SETTMO
        forward $FFA5, serial_in        ; ACPTR
        forward $FFA8, serial_out       ; CIOUT
        forward $FFAB, untalk
        forward $FFAE, unlisten
        forward $FFB1, listen
        forward $FFB4, talk
        forward $FFB7, read_status      ; READST
        forward $FFBA, set_file         ; SETLFS
        forward $FFBD, set_name         ; SETNAM
        .include "../vectored.inc"
        forward $FFD5, load_through_vector
        forward $FFD8, save_through_vector
        forward $FFDB, set_clock        ; SETTIM
        forward $FFDE, read_clock       ; RDTIM
        entry $FFE1
STOP:   jmp (ISTOP)
        entry $FFE4
        jmp (IGETIN)
        entry $FFE7
        jmp (ICLALL)
        forward $FFEA, tick_frame       ; UDTIM
        forward $FFED, window_size      ; SCRORG
        forward $FFF0, plot
        forward $FFF3, io_base

        at $FFFA
cpu_vectors:
        .word $FF05, $FF3D, $FF17
