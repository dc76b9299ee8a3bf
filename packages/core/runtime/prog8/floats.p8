; IEEE single precision, on the routines of the C library.
%option enable_floats

floats {
    const float PI = 3.141592653589793
    const float π = PI
    const float TWOPI = 2 * PI
    const float E = 2.718281828459045
    const float EPSILON = 1.1920929e-7

    extsub "sin" = sin(float angle) -> float
    extsub "cos" = cos(float angle) -> float
    extsub "tan" = tan(float value) -> float
    extsub "atan" = atan(float value) -> float
    extsub "atan2" = atan2(float y, float x) -> float
    extsub "log" = ln(float value) -> float
    extsub "log2" = log2(float value) -> float
    extsub "pow" = pow(float base, float power) -> float
    extsub "floor" = floor(float value) -> float
    extsub "ceil" = ceil(float value) -> float
    extsub "round" = round(float value) -> float

    sub cot(float value) -> float {
        return 1.0 / tan(value)
    }

    sub csc(float value) -> float {
        return 1.0 / sin(value)
    }

    sub secant(float value) -> float {
        return 1.0 / cos(value)
    }

    sub rad(float angle) -> float {
        return angle * (PI / 180)
    }

    sub deg(float angle) -> float {
        return angle * (180 / PI)
    }

    sub mod(float value, float divisor) -> float {
        return value - divisor * floor(value / divisor)
    }

    sub minf(float f1, float f2) -> float {
        return min(f1, f2)
    }

    sub maxf(float f1, float f2) -> float {
        return max(f1, f2)
    }

    sub clampf(float value, float minimum, float maximum) -> float {
        return clamp(value, minimum, maximum)
    }

    sub lerp(float v0, float v1, float t) -> float {
        ; Weighing each end gives v1 exactly where t is 1.
        float rest = 1 - t
        return v1 * t + v0 * rest
    }

    sub lerp_fast(float v0, float v1, float t) -> float {
        float span = v1 - v0
        return span * t + v0
    }

    sub interpolate(float v, float inputMin, float inputMax, float outputMin, float outputMax) -> float {
        return lerp_fast(outputMin, outputMax, (v - inputMin) / (inputMax - inputMin))
    }

    sub time() -> float {
        return cbm.RDTIML() as float
    }

    long state = $2545f491

    sub rnd() -> float {
        state = state * 1664525 + 1013904223
        return ((state >> 8 & $ffffff) as float) / 16777216.0
    }

    sub rndseed(float seed) {
        state = peekl(&seed)
    }

    ubyte[16] text
    ubyte length

    sub put(ubyte character) {
        text[length] = character
        length++
        text[length] = 0
    }

    ; Seven digits without the zeros at their end, and an exponent below 0.0001 and from 10,000,000 on.
    sub tostr(float value) -> str {
        ubyte[7] digits
        length = 0
        if value < 0
            put('-')
        value = abs(value)
        if value == 0
            return "0"
        if not value <= sys.MAX_FLOAT
            return if value != value then "nan" else if length == 0 then "inf" else "-inf"
        byte exponent = 6
        while value >= 1e15 {
            value /= 1e8
            exponent += 8
        }
        while value < 0.01 {
            value *= 1e8
            exponent -= 8
        }
        ; Powers of ten are exact this far, so the digits are rounded only once more.
        float scale = 1
        if value >= 1e7 {
            while value / scale >= 1e7 {
                scale *= 10
                exponent++
            }
            value /= scale
        } else {
            while value * scale < 1e6 {
                scale *= 10
                exponent--
            }
            value *= scale
        }
        long whole = value as long
        if value - whole >= 0.5
            whole++
        if whole == 10000000 {
            whole = 1000000
            exponent++
        }
        byte at
        byte last
        for at in 6 downto 0 {
            digits[at] = '0' + lsb(whole % 10)
            whole /= 10
            if last == 0 and digits[at] != '0'
                last = at
        }
        byte point = if exponent in -4 to 6 then exponent else 0
        for at in min(point, 0) to max(point, last) {
            put(if at < 0 then '0' else digits[at])
            if at == point and at < last
                put('.')
        }
        if point != exponent {
            put('e')
            put(if exponent < 0 then '-' else '+')
            put('0' + abs(exponent) / 10)
            put('0' + abs(exponent) % 10)
        }
        return text
    }

    sub print(float value) {
        ^^ubyte next = tostr(value)
        while next^^ != 0 {
            cbm.CHROUT(next^^)
            next++
        }
    }

    extsub "atof" = parse(str value) -> float
}
