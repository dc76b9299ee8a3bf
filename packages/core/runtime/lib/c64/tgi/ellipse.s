; void tgi_circle(int x, int y, unsigned char radius);  void tgi_ellipse(int x, int y, unsigned char rx, unsigned char ry);

        .import pusha, pusha0, push0, _tgi_arc, _tgi_imulround, _tgi_aspectratio
        .export _tgi_circle, _tgi_ellipse

_tgi_circle:
        jsr     pusha
        jsr     pusha0
        lda     _tgi_aspectratio
        ldx     _tgi_aspectratio+1
        jsr     _tgi_imulround
_tgi_ellipse:
        jsr     pusha
        jsr     push0
        lda     #<360
        ldx     #>360
        jmp     _tgi_arc
