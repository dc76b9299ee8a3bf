#include <errno.h>
#include <signal.h>

extern __sigfunc _signal_handlers[SIGTERM + 1];

__sigfunc signal(int number, __sigfunc handler)
{
    __sigfunc old;
    if ((unsigned)number > SIGTERM) {
        errno = EINVAL;
        return SIG_ERR;
    }
    old = _signal_handlers[number];
    _signal_handlers[number] = handler;
    return old;
}
