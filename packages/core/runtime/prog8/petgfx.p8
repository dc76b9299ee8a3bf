; Plots with the characters that are made of quarter blocks, at twice the text's width and height.
%import textio

petgfx {
    ; By their bits: top left 1, top right 2, bottom left 4, bottom right 8.
    ubyte[] blocks = [32, 126, 124, 226, 123, 97, 255, 236, 108, 127, 225, 251, 98, 252, 254, 160]

    sub plot(ubyte x, ubyte y) {
        ubyte shown = txt.getchr(x >> 1, y >> 1)
        ubyte quarters = 15
        while quarters != 0 and blocks[quarters] != shown
            quarters--
        txt.setchr(x >> 1, y >> 1, blocks[quarters | 1 << ((x & 1) + (y & 1) * 2)])
    }

    ; `down` masks the distance: all of it goes to y, or none.
    sub run(ubyte x, ubyte y, ubyte length, ubyte down) {
        ubyte done
        while done != length {
            plot(x + (done & ~down), y + (done & down))
            done++
        }
    }

    sub hline(ubyte x, ubyte y, ubyte length) {
        run(x, y, length, 0)
    }

    sub vline(ubyte x, ubyte y, ubyte length) {
        run(x, y, length, $ff)
    }
}
