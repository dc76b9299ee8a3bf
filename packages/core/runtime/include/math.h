/* Mathematics. float, double and long double are all single precision, so each function has three names. */
#ifndef _MATH_H
#define _MATH_H

typedef float float_t;
typedef double double_t;

#define INFINITY (1.0f / 0.0f)
#define NAN (0.0f / 0.0f)
#define HUGE_VAL INFINITY
#define HUGE_VALF INFINITY
#define HUGE_VALL INFINITY

#define MATH_ERRNO 1
#define MATH_ERREXCEPT 2
#define math_errhandling MATH_ERRNO

#define M_E 2.7182818285
#define M_LOG2E 1.4426950409
#define M_LOG10E 0.4342944819
#define M_LN2 0.6931471806
#define M_LN10 2.3025850930
#define M_PI 3.1415926536
#define M_PI_2 1.5707963268
#define M_PI_4 0.7853981634
#define M_1_PI 0.3183098862
#define M_2_PI 0.6366197724
#define M_2_SQRTPI 1.1283791671
#define M_SQRT2 1.4142135624
#define M_SQRT1_2 0.7071067812

#define FP_NAN 0
#define FP_INFINITE 1
#define FP_ZERO 2
#define FP_SUBNORMAL 3
#define FP_NORMAL 4

int __fpclassify(double x);
int __signbit(double x);

#define fpclassify(x) __fpclassify(x)
#define isnan(x) (__fpclassify(x) == FP_NAN)
#define isinf(x) (__fpclassify(x) == FP_INFINITE)
#define isfinite(x) (__fpclassify(x) > FP_INFINITE)
#define isnormal(x) (__fpclassify(x) == FP_NORMAL)
#define signbit(x) __signbit(x)

/* No comparison traps. */
#define isgreater(x, y) ((x) > (y))
#define isgreaterequal(x, y) ((x) >= (y))
#define isless(x, y) ((x) < (y))
#define islessequal(x, y) ((x) <= (y))
#define isunordered(x, y) (isnan(x) | isnan(y))

double acos(double x);
double acosh(double x);
double asin(double x);
double asinh(double x);
double atan(double x);
double atanh(double x);
double cbrt(double x);
double ceil(double x);
double cos(double x);
double cosh(double x);
double exp(double x);
double exp2(double x);
double expm1(double x);
double fabs(double x);
double floor(double x);
double log(double x);
double log10(double x);
double log1p(double x);
double log2(double x);
double rint(double x);
double round(double x);
double sin(double x);
double sinh(double x);
double sqrt(double x);
double tan(double x);
double tanh(double x);
double trunc(double x);

double atan2(double y, double x);
double copysign(double x, double y);
double fdim(double x, double y);
double fmax(double x, double y);
double fmin(double x, double y);
double fmod(double x, double y);
double hypot(double x, double y);
double pow(double x, double y);

double frexp(double x, int *exponent);
double ldexp(double x, int exponent);
double modf(double x, double *whole);
long lrint(double x);
long lround(double x);

#define nan(tag) NAN
#define nanf(tag) NAN
#define nearbyint rint
#define nearbyintf rint
#define scalbn ldexp
#define scalbnf ldexp

#define acosf acos
#define acosl acos
#define acoshf acosh
#define acoshl acosh
#define asinf asin
#define asinl asin
#define asinhf asinh
#define asinhl asinh
#define atanf atan
#define atanl atan
#define atan2f atan2
#define atan2l atan2
#define atanhf atanh
#define atanhl atanh
#define cbrtf cbrt
#define cbrtl cbrt
#define ceilf ceil
#define ceill ceil
#define copysignf copysign
#define copysignl copysign
#define cosf cos
#define cosl cos
#define coshf cosh
#define coshl cosh
#define expf exp
#define expl exp
#define exp2f exp2
#define exp2l exp2
#define expm1f expm1
#define expm1l expm1
#define fabsf fabs
#define fabsl fabs
#define fdimf fdim
#define fdiml fdim
#define floorf floor
#define floorl floor
#define fmaxf fmax
#define fmaxl fmax
#define fminf fmin
#define fminl fmin
#define fmodf fmod
#define fmodl fmod
#define frexpf frexp
#define frexpl frexp
#define hypotf hypot
#define hypotl hypot
#define ldexpf ldexp
#define ldexpl ldexp
#define logf log
#define logl log
#define log10f log10
#define log10l log10
#define log1pf log1p
#define log1pl log1p
#define log2f log2
#define log2l log2
#define lrintf lrint
#define lrintl lrint
#define lroundf lround
#define lroundl lround
#define modff modf
#define modfl modf
#define powf pow
#define powl pow
#define rintf rint
#define rintl rint
#define roundf round
#define roundl round
#define sinf sin
#define sinl sin
#define sinhf sinh
#define sinhl sinh
#define sqrtf sqrt
#define sqrtl sqrt
#define tanf tan
#define tanl tan
#define tanhf tanh
#define tanhl tanh
#define truncf trunc
#define truncl trunc

#endif
