#include "stream.h"

static FILE stream = { STDIN_FILENO, IS_OPEN };
FILE *stdin = &stream;
