; The chips that the C64 and the C128 share.

c64 {
    %option merge

    &ubyte SP0X = $d000
    &ubyte SP0Y = $d001
    &ubyte SP1X = $d002
    &ubyte SP1Y = $d003
    &ubyte SP2X = $d004
    &ubyte SP2Y = $d005
    &ubyte SP3X = $d006
    &ubyte SP3Y = $d007
    &ubyte SP4X = $d008
    &ubyte SP4Y = $d009
    &ubyte SP5X = $d00a
    &ubyte SP5Y = $d00b
    &ubyte SP6X = $d00c
    &ubyte SP6Y = $d00d
    &ubyte SP7X = $d00e
    &ubyte SP7Y = $d00f
    &ubyte MSIGX = $d010
    &ubyte SCROLY = $d011
    &ubyte RASTER = $d012
    &ubyte LPENX = $d013
    &ubyte LPENY = $d014
    &ubyte SPENA = $d015
    &ubyte SCROLX = $d016
    &ubyte YXPAND = $d017
    &ubyte VMCSB = $d018
    &ubyte VICIRQ = $d019
    &ubyte IREQMASK = $d01a
    &ubyte SPBGPR = $d01b
    &ubyte SPMC = $d01c
    &ubyte XXPAND = $d01d
    &ubyte SPSPCL = $d01e
    &ubyte SPBGCL = $d01f
    &ubyte EXTCOL = $d020
    &ubyte BGCOL0 = $d021
    &ubyte BGCOL1 = $d022
    &ubyte BGCOL2 = $d023
    &ubyte BGCOL4 = $d024
    &ubyte SPMC0 = $d025
    &ubyte SPMC1 = $d026
    &ubyte SP0COL = $d027
    &ubyte SP1COL = $d028
    &ubyte SP2COL = $d029
    &ubyte SP3COL = $d02a
    &ubyte SP4COL = $d02b
    &ubyte SP5COL = $d02c
    &ubyte SP6COL = $d02d
    &ubyte SP7COL = $d02e
    &ubyte[16] SPXY = $d000
    &uword[8] @nosplit SPXYW = $d000
    &ubyte[8] SPCOL = $d027
    &ubyte[8] SPRPTR = $07f8
    &ubyte SPRPTR0 = $07f8
    &ubyte SPRPTR1 = $07f9
    &ubyte SPRPTR2 = $07fa
    &ubyte SPRPTR3 = $07fb
    &ubyte SPRPTR4 = $07fc
    &ubyte SPRPTR5 = $07fd
    &ubyte SPRPTR6 = $07fe
    &ubyte SPRPTR7 = $07ff

    &uword FREQ1 = $d400
    &uword PW1 = $d402
    &ubyte FREQLO1 = $d400
    &ubyte FREQHI1 = $d401
    &ubyte PWLO1 = $d402
    &ubyte PWHI1 = $d403
    &ubyte CR1 = $d404
    &ubyte AD1 = $d405
    &ubyte SR1 = $d406
    &uword FREQ2 = $d407
    &uword PW2 = $d409
    &ubyte FREQLO2 = $d407
    &ubyte FREQHI2 = $d408
    &ubyte PWLO2 = $d409
    &ubyte PWHI2 = $d40a
    &ubyte CR2 = $d40b
    &ubyte AD2 = $d40c
    &ubyte SR2 = $d40d
    &uword FREQ3 = $d40e
    &uword PW3 = $d410
    &ubyte FREQLO3 = $d40e
    &ubyte FREQHI3 = $d40f
    &ubyte PWLO3 = $d410
    &ubyte PWHI3 = $d411
    &ubyte CR3 = $d412
    &ubyte AD3 = $d413
    &ubyte SR3 = $d414
    &uword FC = $d415
    &ubyte FCLO = $d415
    &ubyte FCHI = $d416
    &ubyte RESFILT = $d417
    &ubyte MVOL = $d418
    &ubyte POTX = $d419
    &ubyte POTY = $d41a
    &ubyte OSC3 = $d41b
    &ubyte ENV3 = $d41c

    &ubyte CIA1PRA = $dc00
    &ubyte CIA1PRB = $dc01
    &ubyte CIA1DDRA = $dc02
    &ubyte CIA1DDRB = $dc03
    &ubyte CIA1TAL = $dc04
    &ubyte CIA1TAH = $dc05
    &ubyte CIA1TBL = $dc06
    &ubyte CIA1TBH = $dc07
    &ubyte CIA1TOD10 = $dc08
    &ubyte CIA1TODSEC = $dc09
    &ubyte CIA1TODMIN = $dc0a
    &ubyte CIA1TODHR = $dc0b
    &ubyte CIA1SDR = $dc0c
    &ubyte CIA1ICR = $dc0d
    &ubyte CIA1CRA = $dc0e
    &ubyte CIA1CRB = $dc0f
    &ubyte CIA2PRA = $dd00
    &ubyte CIA2PRB = $dd01
    &ubyte CIA2DDRA = $dd02
    &ubyte CIA2DDRB = $dd03
    &ubyte CIA2TAL = $dd04
    &ubyte CIA2TAH = $dd05
    &ubyte CIA2TBL = $dd06
    &ubyte CIA2TBH = $dd07
    &ubyte CIA2TOD10 = $dd08
    &ubyte CIA2TODSEC = $dd09
    &ubyte CIA2TODMIN = $dd0a
    &ubyte CIA2TODHR = $dd0b
    &ubyte CIA2SDR = $dd0c
    &ubyte CIA2ICR = $dd0d
    &ubyte CIA2CRA = $dd0e
    &ubyte CIA2CRB = $dd0f
    &ubyte CIA1TODMMIN = $dc0a

    sub get_vic_memory_base() -> uword {
        return mkword((~CIA2PRA & 3) << 6, 0)
    }

    sub get_char_matrix_ptr() -> uword {
        return get_vic_memory_base() + mkword((VMCSB & $f0) >> 2, 0)
    }

    sub get_bitmap_ptr() -> uword {
        return get_vic_memory_base() + mkword((VMCSB & 8) << 2, 0)
    }

    sub get_sprite_addr_ptrs() -> uword {
        return get_char_matrix_ptr() | $03f8    ; the last eight bytes of its kilobyte
    }

    sub set_sprite_ptr(ubyte sprite_num, uword sprite_data_address) {
        uword pointers = get_sprite_addr_ptrs()
        pointers[sprite_num] = msb(sprite_data_address << 2)
    }
}

c128 {
    %option merge

    sub fast() {
        @($d030) = 1
    }

    sub slow() {
        @($d030) = 0
    }
}

cbm {
    %option merge

    const uword Screen = $0400
    const uword Colors = $d800
    &ubyte STATUS = $90
    &ubyte STKEY = $91
    &ubyte TIME_HI = $a0
    &ubyte TIME_MID = $a1
    &ubyte TIME_LO = $a2
}

cx16 {
    %option merge

    ubyte[32] @zp registers
}

sys {
    %option merge

    sub waitvsync() {
        while c64.SCROLY & $80 != 0 { }
        while c64.SCROLY & $80 == 0 { }
    }

    sub waitrastborder() {
        while c64.SCROLY & $80 == 0 { }
    }

    sub waitrasterline(uword line) {
        ubyte high = msb(line) << 7
        while c64.RASTER != lsb(line) or c64.SCROLY & $80 != high { }
    }

    sub set_rasterline(uword line @AY) {
        c64.RASTER = lsb(line)
        c64.SCROLY = c64.SCROLY & $7f | msb(line) << 7
    }

    sub update_rasterirq(uword handler, uword rasterpos) {
        irq_handler = handler
        set_rasterline(rasterpos)
    }

    sub set_rasterirq(uword handler, uword rasterpos) {
        set_irqd()
        c64.CIA1ICR = $7f
        c64.CIA2ICR = $7f
        ubyte pending = c64.CIA1ICR | c64.CIA2ICR
        update_rasterirq(handler, rasterpos)
        c64.VICIRQ = 1
        c64.IREQMASK = 1
        cbm.CINV = &raster_entry
        clear_irqd()
    }

    sub reset_system() {
        set_irqd()
        %asm {{
            lda  #RESET_BANKING
            sta  BANKING
            jmp  (cbm.RESET_VEC)
        }}
    }
}
