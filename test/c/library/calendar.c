#include <string.h>
#include <time.h>
#include "../programs/check.h"

int main(void)
{
    static time_t moment = 951868799;
    static struct tm date;
    static char text[80];
    CHECK(!strcmp(ctime(&moment), "Tue Feb 29 23:59:59 2000\n"));
    date = *gmtime(&moment);
    CHECK(date.tm_yday == 59 && mktime(&date) == moment);
    ++date.tm_sec;
    CHECK(mktime(&date) == moment + 1 && date.tm_mon == 2 && date.tm_mday == 1 && date.tm_wday == 3);
    date.tm_mon = -2;
    date.tm_mday = 0;
    CHECK(mktime(&date) == 941328000 && date.tm_year == 99 && date.tm_mon == 9 && date.tm_mday == 31);
    moment = 4107542400;
    CHECK(!strcmp(ctime(&moment), "Mon Mar  1 00:00:00 2100\n"));
    moment = 1609592645;
    CHECK(strftime(text, sizeof text, "%A %B %F %r %j %U %W %G-%V %y %Z%%", gmtime(&moment)) == 65);
    CHECK(!strcmp(text, "Saturday January 2021-01-02 01:04:05 PM 002 00 00 2020-53 21 UTC%"));
    CHECK(strftime(text, 4, "%Y", &date) == 0 && strftime(text, 5, "%Y", &date) == 4);
    _tz.timezone = -3600;
    date = *localtime(&moment);
    CHECK(date.tm_hour == 12 && mktime(&date) == moment);
    return 0;
}
