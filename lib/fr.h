/*
 * The exact Fréchet distance of polygonal curves. See libfr(3).
 *
 * Any number of threads may call these functions at once, on the same polylines too. None prints
 * or exits. One that fails has allocated nothing and leaves its results as they were, but for
 * a matrix that it had begun to fill.
 */
#ifndef FR_H
#define FR_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The shared library exports what is declared here, and nothing else. */
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

typedef enum {
    FR_OK,
    FR_NO_MEMORY,
    FR_NOT_A_NUMBER,     /* a word, NaN or infinity */
    FR_BEYOND_LIMITS,    /* over 100 significant digits, or a decimal exponent beyond 400 */
    FR_BAD_SHAPE,        /* no vertex, part of a vertex, or a dimension outside 1 to 1,024 */
    FR_MIXED_DIMENSIONS, /* the two polylines differ in dimension */
    FR_BAD_ARGUMENT,     /* a null pointer, a negative threshold, or digits out of range */
    FR_INTERNAL_ERROR,   /* the method has contradicted itself: a bug in the library */
    FR_BAD_PLACE,        /* degrees out of range, or a place antipodal to the one before */
    FR_MIXED_SPACES,     /* one polyline is geographic, and another is not */
    FR_UNSUPPORTED,      /* an unknown option, or options that do not go together */
    FR_CANCELLED,        /* by the caller's FrWatcher */
    FR_BAD_FILE          /* the caller's FrListener has been told why */
} FrStatus;

/* A constant phrase, such as "out of memory". */
const char *fr_status_text(FrStatus status);

typedef struct FrPolyline FrPolyline;

/*
 * Copies vertices * dimension coordinates, vertex by vertex. Here and as a threshold, a double
 * stands for the shortest decimal that converts to it: 0.1 means one tenth, as it does in a file.
 */
FrStatus fr_polyline_from_doubles(FrPolyline **polyline, const double *coordinates, size_t vertices,
                                  size_t dimension);

/* The same from decimals parted by white space, each taken exactly as it is written. */
FrStatus fr_polyline_from_text(FrPolyline **polyline, const char *text, size_t dimension);

/*
 * The same from longitude and latitude in degrees, place by place. Edges follow the WGS 84
 * ellipsoid, and distances are in metres.
 */
FrStatus fr_polyline_from_lon_lat(FrPolyline **polyline, const double *degrees, size_t places);
FrStatus fr_polyline_from_lon_lat_text(FrPolyline **polyline, const char *text);

/* Takes NULL too. */
void fr_polyline_free(FrPolyline *polyline);

/* The double nearest the distance; infinity if it is too large for one. */
FrStatus fr_distance(double *distance, const FrPolyline *a, const FrPolyline *b);

enum { FR_EXACT = 0, FR_MAX_DIGITS = 10000 };

/*
 * The distance rounded half to even to so many significant digits, or for FR_EXACT as "sqrt(N/D)"
 * in lowest terms. The caller frees *text with free().
 */
FrStatus fr_distance_text(char **text, const FrPolyline *a, const FrPolyline *b, int digits);

/* Is the distance at most the threshold? Decided exactly, and sooner than the distance is found. */
FrStatus fr_within(bool *within, const FrPolyline *a, const FrPolyline *b, double threshold);
FrStatus fr_within_text(bool *within, const FrPolyline *a, const FrPolyline *b,
                        const char *threshold);

/* A point of each polyline. Position 2.25 is a quarter of the way from vertex 2 to 3, from 0. */
typedef struct {
    double position_a;
    double position_b;
    double leash; /* how far apart the points are */
} FrMatch;

/*
 * A traversal that attains the distance: matches that run from both first vertices to both last,
 * pass every vertex and never step back. Each number is the double nearest its exact value. The
 * caller frees *matches with free().
 */
FrStatus fr_traversal(FrMatch **matches, size_t *count, const FrPolyline *a, const FrPolyline *b);

/* Options are 0, or one of the first four, with or without `| FR_EITHER_DIRECTION`. */
enum {
    FR_DISCRETE = 1, /* the discrete distance, which matches only vertices */
    FR_VE = 2,       /* the VE distance, which may step back within an edge */
    FR_PART = 4, /* from `a` to the nearest part of `b`, which may start and end inside an edge */
    FR_LOOP = 8, /* close each polyline if it is open, and start anywhere on it */
    FR_EITHER_DIRECTION = 16 /* the smaller distance, with `b` as it is and run backwards */
};

/* The functions above, with options. A traversal takes only 0 or FR_PART. */
FrStatus fr_distance_with(double *distance, const FrPolyline *a, const FrPolyline *b,
                          unsigned options);
FrStatus fr_distance_text_with(char **text, const FrPolyline *a, const FrPolyline *b, int digits,
                               unsigned options);
FrStatus fr_within_with(bool *within, const FrPolyline *a, const FrPolyline *b, double threshold,
                        unsigned options);
FrStatus fr_within_text_with(bool *within, const FrPolyline *a, const FrPolyline *b,
                             const char *threshold, unsigned options);
FrStatus fr_traversal_with(FrMatch **matches, size_t *count, const FrPolyline *a,
                           const FrPolyline *b, unsigned options);

/*
 * Sets distances[i * b_count + j] to what fr_distance_with gives for a[i] and b[j], on at most so
 * many threads; 0 is one for each processor.
 */
FrStatus fr_distance_matrix(double *distances, FrPolyline *const *a, size_t a_count,
                            FrPolyline *const *b, size_t b_count, unsigned options,
                            unsigned threads);

/*
 * The same for the count * (count - 1) / 2 pairs (0,1), (0,2) ... (1,2) ... of one collection.
 * FR_PART is not symmetric, and is refused.
 */
FrStatus fr_all_distances(double *distances, FrPolyline *const *polylines, size_t count,
                          unsigned options, unsigned threads);

/* So many pairs, tracks or files are done. `total` is 0 if the work is not counted. */
typedef struct {
    size_t done;
    size_t total;
    void *context;
} FrProgress;

/* Is called some ten times a second during a long call, on the caller's thread. False cancels. */
typedef bool (*FrWatcher)(const FrProgress *progress);

/* What the functions below are asked; see fr_distance_for(3). All zero, or NULL, is the default. */
typedef struct {
    unsigned options;
    const char *threshold; /* a decimal */
    const char *strays;    /* how many vertices may stray, as "3" or "10%" */
    size_t count;          /* of neighbours, of centres, or of points to keep */
    unsigned threads;      /* 0 is one for each processor */
    FrWatcher watcher;
    void *context;
} FrRequest;

/* The functions above, with strays and a watcher. Only fr_within_for takes a threshold. */
FrStatus fr_distance_for(double *distance, const FrPolyline *a, const FrPolyline *b,
                         const FrRequest *request);
FrStatus fr_distance_text_for(char **text, const FrPolyline *a, const FrPolyline *b, int digits,
                              const FrRequest *request);
FrStatus fr_within_for(bool *within, const FrPolyline *a, const FrPolyline *b,
                       const FrRequest *request);
FrStatus fr_traversal_for(FrMatch **matches, size_t *count, const FrPolyline *a,
                          const FrPolyline *b, const FrRequest *request);
FrStatus fr_distance_matrix_for(double *distances, FrPolyline *const *a, size_t a_count,
                                FrPolyline *const *b, size_t b_count, const FrRequest *request);
FrStatus fr_all_distances_for(double *distances, FrPolyline *const *polylines, size_t count,
                              const FrRequest *request);

/* Takes one line from a reader, which lasts until it returns. An error leaves a file unread. */
typedef void (*FrListener)(const char *text, bool is_error, void *context);

enum {
    FR_GEOGRAPHIC = 1, /* -g of the tools */
    FR_PLANAR = 2,     /* -P */
    FR_TRANSPOSED = 4, /* -T */
    FR_JOIN = 8,       /* -J */
    FR_DESCEND = 16,   /* -R */
    FR_KEEP_GOING = 32 /* an error fails the call only if no curve is read */
};

/* How to read; see fr_read(3). All zero, or NULL, is the default. */
typedef struct {
    unsigned flags;
    const char *columns;      /* -c */
    const char *id_column;    /* -i */
    const char *order_column; /* -o */
    const char *format;       /* -f */
    const char *command;      /* -F */
    unsigned threads;
    FrListener listener;
    FrWatcher watcher;
    void *context; /* for both */
} FrReading;

/*
 * The curves of what the tools take as an operand: a file, a folder, a pack, FILE#ID or a part.
 * There is at least one. The caller frees each with fr_polyline_free, and the array with free().
 */
FrStatus fr_read(FrPolyline ***polylines, size_t *count, const char *operand,
                 const FrReading *reading);

/* The same for a file that is in memory. */
FrStatus fr_read_memory(FrPolyline ***polylines, size_t *count, const char *name, const void *bytes,
                        size_t size, const FrReading *reading);

/* Times count nanoseconds; a date does so from 1970, in UTC. */
#define FR_NO_TIME INT64_MIN

/* The strings are NULL where nothing is known, and last as long as the polyline. */
typedef struct {
    const char *name;
    const char *id; /* within its file */
    const char *title;
    const char *sport;
    size_t points;
    size_t dimension; /* 2 if it is geographic */
    bool geographic;
    bool dated; /* its times are dates */
} FrFacts;

FrStatus fr_polyline_facts(FrFacts *facts, const FrPolyline *polyline);

/*
 * Fills those of the caller's arrays that are not NULL: `dimension` coordinates for each point,
 * its time or FR_NO_TIME, and its height in metres or NaN.
 */
FrStatus fr_polyline_points(double *coordinates, int64_t *times, double *heights,
                            const FrPolyline *polyline);

/*
 * The answers of fr-diff, fr-find, fr-near and fr-cluster, each in an array that the caller frees
 * with free(). Positions count points from 0, and curves are told by their place in the arguments.
 */

typedef struct {
    size_t strays; /* 0 where the curves agree */
    double a_from, a_to;
    double b_from, b_to;
    double a_length, b_length;
} FrStretch;

FrStatus fr_diff(FrStretch **stretches, size_t *count, const FrPolyline *a, const FrPolyline *b,
                 const FrRequest *request);

typedef struct {
    double distance;
    size_t pattern;
    size_t track;
    double from, to;
    double seconds; /* NaN if it is not known, as is `gap` */
    int64_t start;  /* a date, or FR_NO_TIME */
    double length;
    double gap;
    bool mostly_in_gap; /* most of its length was not recorded */
    bool clock_fails;   /* not timed: the clock stands still, leaps or runs backwards */
} FrPass;

FrStatus fr_find(FrPass **passes, size_t *count, FrPolyline *const *patterns, size_t pattern_count,
                 FrPolyline *const *tracks, size_t track_count, const FrRequest *request);

typedef struct {
    double distance;
    size_t query;
    size_t curve;
} FrNeighbour;

FrStatus fr_nearest(FrNeighbour **neighbours, size_t *count, FrPolyline *const *queries,
                    size_t query_count, FrPolyline *const *curves, size_t curve_count,
                    const FrRequest *request);

typedef struct {
    double distance;
    size_t centre;
} FrMember;

/* With a threshold and with a count: the methods of fr-cluster -m. They are options. */
enum { FR_TYPICAL = 32, FR_MEDIAN = 64 };

/* There is a member for each curve. */
FrStatus fr_cluster(FrMember **members, FrPolyline *const *curves, size_t count,
                    const FrRequest *request);

/* A new polyline with fewer of the points: within the threshold, or at most `count` of them. */
FrStatus fr_thin(FrPolyline **thinned, const FrPolyline *polyline, const FrRequest *request);

/* SVG documents, which the caller frees with free(). */
FrStatus fr_polyline_svg(char **svg, const FrPolyline *polyline);
FrStatus fr_diff_svg(char **svg, const FrPolyline *a, const FrPolyline *b,
                     const FrRequest *request);

/* The library's free(), for a caller in another language. */
void fr_free(void *result);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif

#ifdef __cplusplus
}
#endif

#endif
