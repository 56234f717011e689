#include "fr.h"

const char *fr_status_text(FrStatus status)
{
    switch (status) {
    case FR_OK:
        return "success";
    case FR_NO_MEMORY:
        return "out of memory";
    case FR_NOT_A_NUMBER:
        return "not a finite decimal number";
    case FR_BEYOND_LIMITS:
        return "more than 100 significant digits, or a decimal exponent outside -400 to 400";
    case FR_BAD_SHAPE:
        return "a polyline needs 1 to 1000000000 whole vertices of 1 to 1024 coordinates";
    case FR_MIXED_DIMENSIONS:
        return "the polylines differ in dimension";
    case FR_BAD_ARGUMENT:
        return "a null pointer, a negative threshold, or digits, strays or a count out of range";
    case FR_INTERNAL_ERROR:
        return "internal error: the method has contradicted itself";
    case FR_BAD_PLACE:
        return "a longitude beyond 360 degrees, a latitude beyond 90, or an edge between antipodes";
    case FR_MIXED_SPACES:
        return "one polyline is geographic, and another is not";
    case FR_UNSUPPORTED:
        return "an unknown option, or options that do not go together";
    case FR_CANCELLED:
        return "cancelled";
    case FR_BAD_FILE:
        return "a file cannot be read, or holds no curve";
    }
    return "unknown status";
}
