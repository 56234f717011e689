/*
 * What is known of the best path to a place. Its gain is the number of lines that it has crossed
 * within the leash; all other lines before the place are strays. So straying on changes no score.
 */
#ifndef FR_STRAYS_SCORE_H
#define FR_STRAYS_SCORE_H

#include "distance/strays/strays.h"

typedef struct {
    int64_t rank;   /* the gain times ONE_GAIN, and below that what breaks ties; < 0 for no path */
    uint32_t trail; /* these two only if the path is traced: its last run, */
    uint32_t link;  /* and that run's last link, as from packed_link */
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

/* The side of a link's vertex, and the lines of B up to it. The rest follows from the score. */
static inline uint32_t packed_link(int side, Vertex lines_of_b)
{
    return lines_of_b << 1 | (uint32_t)side;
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

/* The path goes on with a new run, at a link that comes after so many strays. */
Score fr_trails_resume(Trails *trails, Score score, VertexLink link, uint32_t strays);

/* To free the runs of paths that have lost: mark each score that is left, and then collect. */
void fr_trails_mark(const Trails *trails, Score score);
void fr_trails_collect(Trails *trails);

/* The runs of one path, in the arena. `strays` is left for the caller. */
Agreements fr_trails_unwind(const Trails *trails, Score score);

/* In a tie, a path that is still in its last run may save a run. `trails` is NULL if not traced. */
static inline bool is_better(const Trails *trails, Score a, Score b)
{
    if (a.rank != b.rank || a.trail == b.trail)
        return a.rank > b.rank;
    return trails && trails->run[a.trail].strays > trails->run[b.trail].strays;
}

static inline Score better_of(const Trails *trails, Score a, Score b)
{
    return is_better(trails, b, a) ? b : a;
}

/* The score after one more link within the leash. */
static inline Score with_link(Trails *trails, Score score, VertexLink link)
{
    if (score.rank < 0)
        return score;
    if (trails) {
        const uint32_t strays = link.vertex + link.edge + 1 - (uint32_t)gain_of(score);
        if (strays != trails->run[score.trail].strays)
            score = fr_trails_resume(trails, score, link, strays);
        score.link = packed_link(link.side, (link.side == SIDE_B ? link.vertex : link.edge) + 1);
    }
    score.rank += ONE_GAIN;
    return score;
}

#endif
