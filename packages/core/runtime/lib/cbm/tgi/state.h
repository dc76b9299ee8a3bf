/* What kernel.s keeps. */
#include <tgi.h>
#include <tgi/tgi-kernel.h>

extern unsigned char tgi_textdir;

/* At the cursor, in the driver's font. */
void tgi_draw_text(const char *text);
/* Tells the driver of the scale and direction. */
void tgi_apply_style(void);

/* Moves the cursor to a point of an ellipse. */
void tgi_arc_point(unsigned angle);
