#include <joystick.h>
#include <string.h>

const char joy_stddrv[] = "c64-stdjoy.joy";

unsigned char joy_load_driver(const char *name)
{
    return strcmp(name, joy_stddrv) ? JOY_ERR_CANNOT_LOAD : JOY_ERR_OK;
}
