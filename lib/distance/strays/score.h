/*
 * What is known of the best path to a place. Its gain is the number of lines that it has crossed
 * within the leash; all other lines before the place are strays. So straying on changes no score.
 */
#ifndef FR_STRAYS_SCORE_H
#define FR_STRAYS_SCORE_H

#include "distance/strays/links.h"

typedef struct {
    int64_t rank;   /* the gain times ONE_GAIN, and below that what breaks ties; < 0 for no path */
    uint64_t trace; /* 0 unless the path is traced: its last run, and that run's last link */
} Score;

#define ONE_GAIN (INT64_C(1) << 31)
#define NO_PATH ((Score){.rank = -1})

/* Of two paths with one gain, that with the lesser `tie` is preferred. */
static inline Score score_of(uint64_t gain, Vertex tie)
{
    return (Score){.rank = ((int64_t)gain + 1) * ONE_GAIN - 1 - tie};
}

static inline int64_t gain_of(Score score)
{
    return (int64_t)((uint64_t)score.rank / ONE_GAIN);
}

static inline Vertex tie_of(Score score)
{
    return (Vertex)(ONE_GAIN - 1 - score.rank % ONE_GAIN);
}

static inline uint32_t trail_of(Score score)
{
    return (uint32_t)(score.trace >> 32);
}

/* Of a link, only its side and the lines of B up to it are kept. The rest follows from the gain. */
static inline uint64_t trace_of(uint32_t trail, VertexLink link)
{
    const Vertex lines_of_b = (link.side == SIDE_B ? link.vertex : link.edge) + 1;
    return (uint64_t)trail << 32 | lines_of_b << 1 | (uint32_t)link.side;
}

/* A run of links without a stray, and the end of the run before it. */
typedef struct {
    VertexLink first;
    uint32_t strays;      /* before it */
    uint32_t before;      /* that run; for one that is not in use, the next such */
    uint32_t before_link; /* its last link */
    bool marked;
} TrailRun;

/* The runs of all paths so far, in an arena. Run 0 is no run: it stands before the first. */
typedef struct {
    Arena *arena;
    TrailRun *run;
    uint32_t count, capacity;
    uint32_t spare; /* 0, or a run that is not in use */
    size_t used;
} Trails;

Trails fr_trails_new(Arena *arena);

/* A new run for the path with that trace, from a link that comes after so many strays. */
uint32_t fr_trails_resume(Trails *trails, uint64_t trace, VertexLink link, uint32_t strays);

/* To free the runs of paths that have lost: mark each score that is left, and then collect. */
void fr_trails_mark(const Trails *trails, Score score);
void fr_trails_collect(Trails *trails);

/* The runs of one path, in the arena. `strays` is left for the caller. */
Agreements fr_trails_unwind(const Trails *trails, Score score);

/* In a tie, a path that is still in its last run may save a run. `trails` is NULL if not traced. */
SPECIALISED bool is_better(const Trails *trails, Score a, Score b)
{
    if (!trails || a.rank != b.rank || trail_of(a) == trail_of(b))
        return a.rank > b.rank;
    return trails->run[trail_of(a)].strays > trails->run[trail_of(b)].strays;
}

/* Scores are moved a word at a time, which a processor forwards best, and a trace only if used. */
static inline Score score_at(const Trails *trails, const Score *score)
{
    return (Score){score->rank, trails ? score->trace : 0};
}

static inline void set_score(const Trails *trails, Score *to, Score score)
{
    to->rank = score.rank;
    if (trails)
        to->trace = score.trace;
}

SPECIALISED Score better_of(const Trails *trails, Score a, Score b)
{
    const bool second = is_better(trails, b, a);
    return (Score){second ? b.rank : a.rank, second ? b.trace : a.trace};
}

SPECIALISED void keep_better(const Trails *trails, Score *kept, Score score)
{
    set_score(trails, kept, better_of(trails, score_at(trails, kept), score));
}

static inline Score raised(Score score, int64_t gain)
{
    return (Score){score.rank < 0 ? score.rank : score.rank + gain * ONE_GAIN, score.trace};
}

static inline uint32_t strays_before(Score score, VertexLink link)
{
    return link.vertex + link.edge + 1 - (uint32_t)gain_of(score);
}

/* Has nothing strayed between the path's last link and this one? */
static inline bool is_in_run(const Trails *trails, Score score, VertexLink link)
{
    return strays_before(score, link) == trails->run[trail_of(score)].strays;
}

/* The score of a path after one more link within the leash. */
SPECIALISED Score with_link(Trails *trails, Score score, VertexLink link)
{
    if (!trails)
        return (Score){score.rank + ONE_GAIN, 0};
    const bool resumes = !is_in_run(trails, score, link);
    const uint32_t trail =
        resumes ? fr_trails_resume(trails, score.trace, link, strays_before(score, link))
                : trail_of(score);
    return (Score){score.rank + ONE_GAIN - resumes, trace_of(trail, link)};
}

#endif
