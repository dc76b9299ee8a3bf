#include "stream.h"

static FILE stream = { STDIN_FILENO };
FILE *stdin = &stream;
