; Text through the KERNAL, and the cells of the screen. The target's text_screen knows where those are.
%import conv
%import text_screen

txt {
    extsub $ffd2 = chrout(ubyte character @A)
    alias print_f = floats.print
    alias cls = clear_screen

    sub print(str text) {
        while text^^ != 0 {
            chrout(text^^)
            text++
        }
    }

    sub clear_screen() {
        chrout(147)
    }

    sub home() {
        chrout(19)
    }

    sub nl() {
        chrout(13)
    }

    sub spc() {
        chrout(32)
    }

    sub bell() {
        chrout(7)
    }

    sub lowercase() {
        chrout(14)
    }

    sub uppercase() {
        chrout(142)
    }

    sub rvs_on() {
        chrout(18)
    }

    sub rvs_off() {
        chrout(146)
    }

    sub print_ub(ubyte value) {
        print(conv.str_ub(value))
    }

    sub print_ub0(ubyte value) {
        print(conv.str_ub0(value))
    }

    sub print_b(byte value) {
        print(conv.str_b(value))
    }

    sub print_uw(uword value) {
        print(conv.str_uw(value))
    }

    sub print_uw0(uword value) {
        print(conv.str_uw0(value))
    }

    sub print_w(word value) {
        print(conv.str_w(value))
    }

    sub print_l(long value) {
        print(conv.str_l(value))
    }

    sub print_marked(str digits, ubyte mark, bool is_marked) {
        if is_marked
            chrout(mark)
        print(digits)
    }

    sub print_ubhex(ubyte value @A, bool prefix @Pc) {
        print_marked(conv.str_ubhex(value), '$', prefix)
    }

    sub print_uwhex(uword value @AY, bool prefix @Pc) {
        print_marked(conv.str_uwhex(value), '$', prefix)
    }

    sub print_ulhex(long value, bool prefix) {
        print_marked(conv.str_ulhex(value), '$', prefix)
    }

    sub print_ubbin(ubyte value @A, bool prefix @Pc) {
        print_marked(conv.str_ubbin(value), '%', prefix)
    }

    sub print_uwbin(uword value @AY, bool prefix @Pc) {
        print_marked(conv.str_uwbin(value), '%', prefix)
    }

    sub print_bool(bool value) {
        print(if value then "true" else "false")
    }

    sub color(ubyte txtcol) {
        ubyte[] codes = [144, 5, 28, 159, 156, 30, 31, 158, 129, 149, 150, 151, 152, 153, 154, 155]
        chrout(codes[txtcol & 15])
    }

    sub plot(ubyte col @Y, ubyte row @X) {
        void cbm.PLOT(col, row, false)
    }

    sub get_cursor() -> ubyte @X, ubyte @Y {
        return cbm.PLOT(0, 0, true)
    }

    sub get_column() -> ubyte @Y {
        ubyte col, line = get_cursor()
        return col
    }

    sub get_row() -> ubyte @X {
        ubyte col, line = get_cursor()
        return line
    }

    sub column(ubyte col) {
        plot(col, get_row())
    }

    sub row(ubyte rownum) {
        plot(get_column(), rownum)
    }

    sub size() -> ubyte @X, ubyte @Y {
        ubyte columns, rows = cbm.SCREEN()
        ; The C128's KERNAL gives the last column and row.
        return if sys.target == 128 then columns + 1 else columns, if sys.target == 128 then rows + 1 else rows
    }

    sub width() -> ubyte {
        ubyte columns, rows = size()
        return columns
    }

    sub height() -> ubyte {
        ubyte columns, rows = size()
        return rows
    }

    sub input_chars(^^ubyte buffer @AY) -> ubyte @Y {
        ubyte length
        repeat {
            ubyte character = cbm.CHRIN()
            if character == 13
                break
            buffer[length] = character
            length++
        }
        buffer[length] = 0
        return length
    }

    sub waitkey() -> ubyte {
        repeat {
            ubyte key = cbm.GETIN2()
            if key != 0
                return key
        }
    }

    sub setcc(ubyte col, ubyte row, ubyte character, ubyte charcolor) {
        setchr(col, row, character)
        setclr(col, row, charcolor)
    }

    sub fill_screen(ubyte character, ubyte color) {
        clear_screencolors(color)
        clear_screenchars(character)
    }

    sub petscii2scr(ubyte petscii_char) -> ubyte {
        ubyte[] changes = [$80, 0, $40, $20, $40, $c0, $80, $80]
        return if petscii_char == 255 then 94 else petscii_char ^ changes[petscii_char >> 5]
    }

    sub petscii2scr_str(str petscii_string) {
        while petscii_string^^ != 0 {
            petscii_string^^ = petscii2scr(petscii_string^^)
            petscii_string++
        }
    }

    sub iso2petscii(ubyte iso_char) -> ubyte {
        if iso_char in $41 to $5a
            return iso_char + $80
        return if iso_char in $61 to $7a then iso_char - $20 else iso_char
    }

    sub iso2petscii_str(str iso_string) {
        while iso_string^^ != 0 {
            iso_string^^ = iso2petscii(iso_string^^)
            iso_string++
        }
    }

    ; Copies to each cell from the one that is `across` and `down` from it. The cells at the far edge stay.
    sub scroll(byte across, byte down, bool alsocolors) {
        ubyte columns, rows = size()
        ubyte y = if down < 0 then rows - 1 else 0
        repeat rows - abs(down) {
            ubyte x = if across < 0 then columns - 1 else 0
            repeat columns - abs(across) {
                setchr(x, y, getchr(x + across, y + down))
                if alsocolors
                    setclr(x, y, getclr(x + across, y + down))
                x += across | 1
            }
            y += down | 1
        }
    }

    sub scroll_left(bool alsocolors @Pc) {
        scroll(1, 0, alsocolors)
    }

    sub scroll_right(bool alsocolors @Pc) {
        scroll(-1, 0, alsocolors)
    }

    sub scroll_up(bool alsocolors @Pc) {
        scroll(0, 1, alsocolors)
    }

    sub scroll_down(bool alsocolors @Pc) {
        scroll(0, -1, alsocolors)
    }
}
