; The results of joystick.h.

JOY_ERR_OK          = 0
JOY_ERR_NO_DRIVER   = 1
JOY_ERR_CANNOT_LOAD = 2
JOY_ERR_INV_DRIVER  = 3
JOY_ERR_NO_DEVICE   = 4
