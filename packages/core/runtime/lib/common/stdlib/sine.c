#include <cc65.h>

/* 256 sin(x), rounded, for the degrees at which that is under 256. */
static const unsigned char quarter[] = {
    0, 4, 9, 13, 18, 22, 27, 31, 36, 40, 44, 49, 53, 58, 62, 66, 71, 75, 79, 83, 88, 92,
    96, 100, 104, 108, 112, 116, 120, 124, 128, 132, 136, 139, 143, 147, 150, 154, 158, 161, 165, 168, 171, 175,
    178, 181, 184, 187, 190, 193, 196, 199, 202, 204, 207, 210, 212, 215, 217, 219, 222, 224, 226, 228, 230, 232,
    234, 236, 237, 239, 241, 242, 243, 245, 246, 247, 248, 249, 250, 251, 252, 253, 254, 254, 255, 255, 255,
};

int _sin(unsigned degrees)
{
    unsigned char negative = 0, angle;
    int value;
    for (; degrees >= 180; degrees -= 180) negative ^= 1;
    angle = degrees;
    if (angle > 90) angle = 180 - angle;
    value = angle < sizeof quarter ? quarter[angle] : 256;
    return negative ? -value : value;
}

int _cos(unsigned degrees)
{
    return _sin(degrees + 90);
}
