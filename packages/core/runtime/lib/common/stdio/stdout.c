#include "stream.h"

static FILE stream = { STDOUT_FILENO, IS_OPEN };
FILE *stdout = &stream;
