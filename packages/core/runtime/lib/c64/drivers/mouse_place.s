; Where the default pointer's sprite goes on the text screen: in the tape buffer.

        .export mcb_spritememory := $0340
        .export mcb_spritepointer := $07F8
