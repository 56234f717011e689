/* A polygonal curve exactly as it was written. This is data only: there is no geometry here. */
#ifndef FR_CURVE_CURVE_H
#define FR_CURVE_CURVE_H

#include "core/exact/decimal.h"

enum { CURVE_MAX_DIMENSION = 1024, CURVE_MAX_VERTICES = 1000000000 };

/* A vertex's number. It counts from 0 in the code and from 1 in all text. */
typedef uint32_t Vertex;

/* The two curves of a pair, as array indices; 1 - side is the other one. */
enum { SIDE_A, SIDE_B, SIDES };

/* On the Earth, in units of 10^-15 degree, a tenth of a nanometre on the ground. */
typedef int64_t Angle;

typedef struct {
    Angle longitude;
    Angle latitude;
} Place;

typedef struct Curve Curve;

/* A word that the users of a curve share. Each vertex has one, zero at first. */
typedef _Atomic uint64_t Memo;

/* How a curve that was made from places is closed along the surface. Otherwise all zero. */
typedef struct {
    Place first;
    Place last;
    bool (*add)(Curve *curve); /* extends the curve to `first`; false if memory runs out */
} WayBack;

enum { COPY_REVERSED, COPY_CLOSED, COPIES };

/*
 * Coordinate `axis` of vertex `v` is number v * dimension + axis. It is mantissa * 10^exponent,
 * unless its exponent is CURVE_LONG: then its mantissa is an offset into `long_numbers`.
 */
struct Curve {
    char *name;       /* free of tabs, line breaks and other control characters; may be NULL */
    bool earth;       /* Earth-centred metres, made from longitude and latitude */
    size_t dimension; /* at least 1 */
    size_t numbers;   /* vertices * dimension, once the last vertex is whole */
    size_t capacity;
    int64_t *mantissa;
    int16_t *exponent;
    Text long_numbers;
    int least_exponent; /* every coordinate is a multiple of 10 to this power; a 0 does not lower it
                         */
    WayBack way_back;
    struct Points *points; /* see points.h; NULL unless the reader was asked for them */
    struct Stored *stored; /* see stored.h; NULL for a curve that has its vertices */

    /* What a user of the curve derives from it: one allocation each, freed with the curve. */
    struct Shape *shape;
    struct CheckedCurve *checked;
    _Atomic(Memo *) *memo;
    _Atomic(Curve *) *copies; /* COPIES of them, each NULL until it is first needed */
};

enum { CURVE_LONG = INT16_MAX };

typedef ARRAY(Curve *) CurveList;

/* A curve with no vertices and no name, or NULL if memory runs out. */
Curve *fr_curve_new(size_t dimension);

/* Takes NULL too. */
void fr_curve_free(Curve *curve);

/* Appends the name, with each control character as \t, \n, \r or \xHH. */
void fr_put_name(Text *text, const char *name, size_t length);

/* Copies the name, as fr_put_name does. False if memory runs out. */
bool fr_curve_set_name(Curve *curve, const char *name, size_t length);

/* Makes room for so many vertices in all. False if memory runs out. */
bool fr_curve_reserve(Curve *curve, size_t vertices);

/* Gives back the room that is not in use. False if memory runs out. */
bool fr_curve_trim(Curve *curve);

bool fr_curve_add_general(Curve *curve, const Decimal *number);

/* Adds the next coordinate. False if memory runs out or at CURVE_MAX_VERTICES. */
static inline bool fr_curve_add(Curve *curve, const Decimal *number)
{
    const size_t index = curve->numbers;
    if (index == curve->capacity || number->length || number->exponent < curve->least_exponent)
        return fr_curve_add_general(curve, number);
    curve->numbers = index + 1;
    curve->mantissa[index] = number->mantissa;
    curve->exponent[index] = (int16_t)number->exponent;
    return true;
}

/* Adds a vertex of another curve of the same dimension. False as for fr_curve_add. */
bool fr_curve_add_vertex(Curve *curve, const Curve *other, Vertex vertex);

static inline Vertex fr_curve_vertices(const Curve *curve)
{
    return (Vertex)(curve->numbers / curve->dimension);
}

/* Sets *number to the curve's number `index`. */
void fr_curve_number(Decimal *number, const Curve *curve, size_t index);

/* Number `index` over 10^scale, for a scale at most `least_exponent` or its own exponent. */
Int fr_curve_int(Arena *arena, const Curve *curve, size_t index, int scale);

/* The power of ten of the leading digit of the largest coordinate; INT_MIN if all are 0. */
int fr_curve_top_exponent(const Curve *curve);

/*
 * The curve run backwards; and the curve with an edge back to its start, which is the curve itself
 * if it ends there. A copy is made on first use, given to `prepare` unless that is NULL, and freed
 * with the curve. It has the curve's name, and no `points`. Threads may call these at the same
 * time. NULL if memory runs out or `prepare` fails.
 */
const Curve *fr_curve_reversed(const Curve *curve, bool (*prepare)(Curve *copy));
const Curve *fr_curve_closed(const Curve *curve, bool (*prepare)(Curve *copy));

/* Made on first use, by whichever thread comes first. NULL if memory runs out. */
Memo *fr_curve_memo(const Curve *curve);

/* True if the curves have a distance: the same dimension, and both or neither on the Earth. */
bool fr_curves_comparable(const Curve *a, const Curve *b, Error *error);

#endif
