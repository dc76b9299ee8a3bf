#include "mark.h"

char mark(void)
{
    return 10;
}
