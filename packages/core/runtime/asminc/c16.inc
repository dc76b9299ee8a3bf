; The C16 is a Plus/4 with less memory.

.include "plus4.inc"
