#include "calendar.h"

const unsigned char _month_lengths[12] = { 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31 };

struct tm *gmtime(const time_t *moment)
{
    static struct tm date;
    time_t rest;
    unsigned days, length;
    unsigned char year, month;
    if (!moment) return NULL;
    rest = *moment;
    date.tm_sec = rest % 60;
    rest /= 60;
    date.tm_min = rest % 60;
    rest /= 60;
    date.tm_hour = rest % 24;
    days = rest / 24;
    date.tm_wday = (days + FIRST_WEEKDAY) % 7;
    for (year = 70; days >= (length = 365 + IS_LEAP(year)); ++year) days -= length;
    date.tm_year = year;
    date.tm_yday = days;
    for (month = 0; days >= (length = MONTH_LENGTH(month, year)); ++month) days -= length;
    date.tm_mon = month;
    date.tm_mday = days + 1;
    return &date;
}

struct tm *localtime(const time_t *moment)
{
    static time_t local;
    if (!moment) return NULL;
    local = *moment + _tz.timezone;
    return gmtime(&local);
}
