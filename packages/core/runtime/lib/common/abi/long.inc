; Combines the long in A, X and sreg with the one at (pointer),Y, lowest byte first. Leaves Y at the highest.
        .macro  combine_long operation, pointer
        operation (pointer),y
        pha
        iny
        txa
        operation (pointer),y
        tax
        iny
        lda     sreg
        operation (pointer),y
        sta     sreg
        iny
        lda     sreg+1
        operation (pointer),y
        sta     sreg+1
        pla
        .endmacro
