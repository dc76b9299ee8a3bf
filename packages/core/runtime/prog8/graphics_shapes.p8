; Lines and shapes, made of the target's `plot`.

graphics {
    %option merge

    sub line(uword x1, ubyte y1, uword x2, ubyte y2) {
        if y1 > y2 {
            swap(x1, x2)
            swap(y1, y2)
        }
        word across = abs((x2 - x1) as word) as word
        word down = y2 - y1
        word error = across - down
        bool rightwards = (x2 - x1) as word >= 0
        repeat max(across, down) {
            plot(x1, y1)
            word doubled = error * 2
            if doubled >= -down {
                error -= down
                if rightwards
                    x1++
                else
                    x1--
            }
            if doubled <= across {
                error += across
                y1++
            }
        }
        plot(x2, y2)
    }

    sub horizontal_line(uword xx, ubyte yy, uword length) {
        repeat length {
            plot(xx, yy)
            xx++
        }
    }

    sub vertical_line(uword xx, ubyte yy, ubyte height) {
        repeat height {
            plot(xx, yy)
            yy++
        }
    }

    sub rect(uword xx, ubyte yy, uword width, ubyte height) {
        if width != 0 and height != 0 {
            horizontal_line(xx, yy, width)
            vertical_line(xx, yy, height)
            horizontal_line(xx, yy + height - 1, width)
            vertical_line(xx + width - 1, yy, height)
        }
    }

    sub fillrect(uword xx, ubyte yy, uword width, ubyte height) {
        repeat height {
            horizontal_line(xx, yy, width)
            yy++
        }
    }

    sub round_shape(uword xcenter, ubyte ycenter, ubyte radius, bool filled) {
        ubyte near
        word error = 1 - (radius as word)
        while radius >= near {
            rows(radius, near)
            rows(near, radius)
            if radius == 0
                return
            near++
            if error >= 0 {
                radius--
                error -= radius * $0002
            }
            error += near * $0002 + 1
        }

        sub rows(ubyte across, ubyte down) {
            row(across, ycenter + down)
            row(across, ycenter - down)
        }

        sub row(ubyte across, ubyte yy) {
            if filled
                horizontal_line(xcenter - across, yy, across * $0002)
            else
                plot(xcenter - across, yy)
            plot(xcenter + across, yy)
        }
    }

    sub circle(uword xcenter, ubyte ycenter, ubyte radius) {
        round_shape(xcenter, ycenter, radius, false)
    }

    sub disc(uword xcenter, ubyte ycenter, ubyte radius) {
        round_shape(xcenter, ycenter, radius, true)
    }
}
