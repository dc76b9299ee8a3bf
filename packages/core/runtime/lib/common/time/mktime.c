#include "calendar.h"

time_t mktime(struct tm *date)
{
    static time_t moment;
    struct tm *normal;
    long days;
    int year, month;
    unsigned char index;
    if (!date) return -1;
    for (year = date->tm_year, month = date->tm_mon; month < 0; month += 12) --year;
    for (; month >= 12; month -= 12) ++year;
    if (year < 70 || year > 206) return -1;
    days = date->tm_mday - 1L;
    for (index = 70; index < year; ++index) days += 365 + IS_LEAP(index);
    for (index = 0; index < month; ++index) days += MONTH_LENGTH(index, year);
    moment = ((days * 24 + date->tm_hour) * 60 + date->tm_min) * 60UL + date->tm_sec;
    if ((normal = gmtime(&moment)) != NULL) *date = *normal;
    return moment - _tz.timezone;
}
