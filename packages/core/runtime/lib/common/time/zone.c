#include <time.h>

struct _timezone _tz = { 0, 0, "UTC", "UTC" };
