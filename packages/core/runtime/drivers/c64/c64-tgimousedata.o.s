; Linked by name, this moves the default mouse pointer to the video bank of c64-hi.tgi.

        .export mcb_spritememory := $D400
        .export mcb_spritepointer := $D3F8
