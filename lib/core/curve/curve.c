#include "core/curve/curve.h"

#include <limits.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

/* In `long_numbers`, each number is this head and then its digits. */
typedef struct {
    int16_t exponent;
    int8_t sign;
    uint8_t length;
} LongHead;

/* The memo and the copies lie beside the curve, so that they can be added to a curve that is const.
 */
typedef struct {
    Curve curve;
    _Atomic(Memo *) memo;
    _Atomic(Curve *) copies[COPIES];
} CurveBlock;

Curve *fr_curve_new(size_t dimension)
{
    CurveBlock *block = fr_resize(NULL, 1, sizeof *block);
    if (!block)
        return NULL;
    block->curve = (Curve){.dimension = dimension,
                           .least_exponent = DECIMAL_MAX_EXPONENT,
                           .memo = &block->memo,
                           .copies = block->copies};
    atomic_init(&block->memo, NULL);
    for (int kind = 0; kind < COPIES; kind++)
        atomic_init(&block->copies[kind], NULL);
    return &block->curve;
}

Memo *fr_curve_memo(const Curve *curve)
{
    Memo *memo = atomic_load_explicit(curve->memo, memory_order_acquire);
    if (memo)
        return memo;
    Memo *made = fr_zeroed(fr_curve_vertices(curve), sizeof *memo);
    if (!made || atomic_compare_exchange_strong(curve->memo, &memo, made))
        return made;
    free(made);
    return memo;
}

void fr_put_name(Text *text, const char *name, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        const unsigned char c = (unsigned char)name[i];
        if (c >= ' ' && c != 0x7f)
            fr_text_char(text, name[i]);
        else if (c == '\t' || c == '\n' || c == '\r')
            fr_text_put(text, c == '\t' ? "\\t" : c == '\n' ? "\\n" : "\\r");
        else
            fr_text_printf(text, "\\x%02x", c);
    }
}

bool fr_curve_set_name(Curve *curve, const char *name, size_t length)
{
    Text safe = {0};
    fr_put_name(&safe, name, length);
    fr_text_char(&safe, '\0');
    if (safe.failed) {
        fr_text_free(&safe);
        return false;
    }
    free(curve->name);
    curve->name = safe.bytes;
    return true;
}

static bool set_capacity(Curve *curve, size_t capacity)
{
    int64_t *mantissa = fr_resize(curve->mantissa, capacity, sizeof *mantissa);
    if (!mantissa)
        return false;
    curve->mantissa = mantissa;
    curve->capacity = capacity < curve->capacity ? capacity : curve->capacity;
    int16_t *exponent = fr_resize(curve->exponent, capacity, sizeof *exponent);
    if (!exponent)
        return false;
    curve->exponent = exponent;
    curve->capacity = capacity;
    return true;
}

bool fr_curve_reserve(Curve *curve, size_t vertices)
{
    if (vertices > CURVE_MAX_VERTICES || vertices > SIZE_MAX / curve->dimension)
        return false;
    const size_t capacity = vertices * curve->dimension;
    return capacity <= curve->capacity || set_capacity(curve, capacity);
}

bool fr_curve_trim(Curve *curve)
{
    return curve->numbers == curve->capacity || curve->numbers == 0 ||
           set_capacity(curve, curve->numbers);
}

static bool grow(Curve *curve)
{
    const size_t held = fr_curve_vertices(curve), wanted = held + held / 2 + 8;
    return held < CURVE_MAX_VERTICES &&
           fr_curve_reserve(curve, wanted < CURVE_MAX_VERTICES ? wanted : CURVE_MAX_VERTICES);
}

static bool add_long(Curve *curve, const Decimal *number)
{
    const LongHead head = {(int16_t)number->exponent, (int8_t)number->mantissa,
                           (uint8_t)number->length};
    curve->mantissa[curve->numbers] = (int64_t)curve->long_numbers.length;
    curve->exponent[curve->numbers] = CURVE_LONG;
    fr_text_add(&curve->long_numbers, (const char *)&head, sizeof head);
    fr_text_add(&curve->long_numbers, number->digits, head.length);
    return !curve->long_numbers.failed;
}

bool fr_curve_add_general(Curve *curve, const Decimal *number)
{
    if (curve->numbers == curve->capacity && !grow(curve))
        return false;
    curve->mantissa[curve->numbers] = number->mantissa;
    curve->exponent[curve->numbers] = (int16_t)number->exponent;
    if (number->length && !add_long(curve, number))
        return false;
    if (number->mantissa != 0 && number->exponent < curve->least_exponent)
        curve->least_exponent = number->exponent;
    curve->numbers++;
    return true;
}

void fr_curve_number(Decimal *number, const Curve *curve, size_t index)
{
    number->mantissa = curve->mantissa[index];
    number->exponent = curve->exponent[index];
    number->length = 0;
    if (number->exponent != CURVE_LONG)
        return;
    const char *stored = curve->long_numbers.bytes + number->mantissa;
    LongHead head;
    memcpy(&head, stored, sizeof head);
    memcpy(number->digits, stored + sizeof head, head.length);
    number->mantissa = head.sign < 0 ? -1 : 1;
    number->exponent = head.exponent;
    number->length = head.length;
}

bool fr_curve_add_vertex(Curve *curve, const Curve *other, Vertex vertex)
{
    for (size_t axis = 0; axis < other->dimension; axis++) {
        Decimal number;
        fr_curve_number(&number, other, vertex * other->dimension + axis);
        if (!fr_curve_add(curve, &number))
            return false;
    }
    return true;
}

Int fr_curve_int(Arena *arena, const Curve *curve, size_t index, int scale)
{
    Int mantissa = fr_int(curve->mantissa[index]);
    int exponent = curve->exponent[index];
    if (exponent == scale || (exponent == 0 && curve->mantissa[index] == 0))
        return mantissa;
    if (exponent == CURVE_LONG) {
        Decimal number;
        fr_curve_number(&number, curve, index);
        mantissa = fr_decimal_mantissa(arena, &number);
        exponent = number.exponent;
    }
    return fr_mul(arena, mantissa, fr_power_of_ten(arena, (unsigned)(exponent - scale)));
}

int fr_curve_top_exponent(const Curve *curve)
{
    int top = INT_MIN;
    for (size_t i = 0; i < curve->numbers; i++) {
        Decimal number;
        fr_curve_number(&number, curve, i);
        int leading = number.exponent + (number.length ? number.length - 1 : 0);
        for (int64_t rest = number.mantissa / 10; rest != 0; rest /= 10)
            leading++;
        if (number.mantissa != 0 && leading > top)
            top = leading;
    }
    return top;
}

static const char *name_of(const Curve *curve, const char *otherwise)
{
    return curve->name ? curve->name : otherwise;
}

bool fr_curves_comparable(const Curve *a, const Curve *b, Error *error)
{
    const char *name_a = name_of(a, "the first curve"), *name_b = name_of(b, "the second curve");
    if (a->earth != b->earth)
        return fr_fail(error,
                       "%s is geographic but %s is planar; give -g if both hold longitude and "
                       "latitude (with -c 2,1 for a table that has latitude first), or -P to take "
                       "both as planar",
                       a->earth ? name_a : name_b, a->earth ? name_b : name_a);
    if (a->dimension != b->dimension)
        return fr_fail(error,
                       "%s has dimension %zu but %s has dimension %zu; choose the same columns "
                       "in both with -c",
                       name_a, a->dimension, name_b, b->dimension);
    return true;
}
