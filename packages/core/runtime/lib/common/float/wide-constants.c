#include "wide.h"

const Wide __wide_half_pi = {0xC90FDAA2UL, 1};
const Wide __wide_ln_2 = {0xB17217F8UL, 0};
const Wide __wide_log2_e = {0xB8AA3B29UL, 1};
