/* A visit in doubles, and in integers where they leave doubt. */
#include "check/visit.h"

#include "check/chord.h"

enum { RATIONAL_BITS = 64 };

/* One visit's fixed part. */
typedef struct {
    const Scene *scene;
    Rule rule;
    const KeptEdge *edge;
} Visit;

static int target_side(const Visit *visit)
{
    return visit->rule == WITHIN_WEIGHT ? visit->edge->side : 1 - visit->edge->side;
}

/* Is a difference of this sign, limit minus value, allowed? */
static bool allows(const Visit *visit, int sign)
{
    return visit->rule == BELOW_CLAIM ? sign > 0 : sign >= 0;
}

static Ratio exact_weight(const Scene *scene, const KeptEdge *edge)
{
    const Weight weight = edge->exact_weight;
    return fr_ratio_scale(scene->arena, fr_ratio(fr_int(weight.digits)),
                          weight.digits ? weight.exponent - scene->scale : 0);
}

/* At most the claim, or above it: sqrt(N/D) is sqrt(N D 4^k) / (D 2^k). */
static Ratio rational_claim(const Scene *scene, bool above)
{
    Arena *arena = scene->arena;
    const Int product = fr_mul(arena, scene->square.num, scene->square.den);
    const Int root = fr_sqrt(arena, fr_shift(arena, product, 2L * RATIONAL_BITS));
    return (Ratio){fr_add(arena, root, fr_int(above)),
                   fr_shift(arena, scene->square.den, RATIONAL_BITS)};
}

/* The square of the rule's radius, or -1 if the radius is negative. */
static Ratio squared_radius(const Visit *visit, const Target *target)
{
    const Scene *scene = visit->scene;
    Arena *arena = scene->arena;
    Ratio weight = exact_weight(scene, visit->edge);
    if (visit->rule == WITHIN_WEIGHT)
        return fr_ratio_mul(arena, weight, weight);
    if (visit->rule == WITHIN_CLAIM) {
        const Ratio before = exact_weight(scene, target->beside[0]);
        const Ratio after = exact_weight(scene, target->beside[1]);
        weight = fr_ratio_add(arena, weight,
                              fr_ratio_compare(arena, before, after) > 0 ? before : after);
    }
    if (fr_sign(weight.num) == 0)
        return scene->square;
    const Ratio radius = visit->rule == WITHIN_CLAIM
                             ? fr_ratio_sub(arena, rational_claim(scene, false), weight)
                             : fr_ratio_add(arena, rational_claim(scene, true), weight);
    return fr_sign(radius.num) < 0 ? fr_ratio(fr_int(-1)) : fr_ratio_mul(arena, radius, radius);
}

/* The edge's point at t, from 0 to 1, is at squared distance a t^2 - 2 b t + c from the target. */
typedef struct {
    Int a, b, c;
    Ratio limit; /* the squared radius */
} Quadratic;

static Quadratic parabola(const Visit *visit, const Target *target)
{
    const Scene *scene = visit->scene;
    Arena *arena = scene->arena;
    const Curve *own = scene->curve[visit->edge->side], *other = scene->curve[target_side(visit)];
    const size_t d = scene->dimension;
    Quadratic p = {fr_int(0), fr_int(0), fr_int(0), squared_radius(visit, target)};
    for (size_t axis = 0; axis < d; axis++) {
        const Int start = fr_curve_int(arena, own, visit->edge->from * d + axis, scene->scale);
        const Int end = fr_curve_int(arena, own, visit->edge->to * d + axis, scene->scale);
        const Int centre = fr_curve_int(arena, other, target->vertex * d + axis, scene->scale);
        const Int e = fr_sub(arena, end, start), v = fr_sub(arena, centre, start);
        p.a = fr_add(arena, p.a, fr_square(arena, e));
        p.b = fr_add(arena, p.b, fr_mul(arena, e, v));
        p.c = fr_add(arena, p.c, fr_square(arena, v));
    }
    return p;
}

/* a c - b^2: `a` times the squared distance from the edge's line. */
static Int gram(Arena *arena, const Quadratic *p)
{
    return fr_sub(arena, fr_mul(arena, p->a, p->c), fr_square(arena, p->b));
}

static bool exactly_meets(const Visit *visit, const Target *target)
{
    Arena *arena = visit->scene->arena;
    const ArenaMark mark = fr_arena_mark(arena);
    const Quadratic p = parabola(visit, target);
    Ratio least = fr_ratio(p.c);
    if (fr_compare(p.b, p.a) >= 0)
        least = fr_ratio(fr_sub(arena, fr_add(arena, p.a, p.c), fr_add(arena, p.b, p.b)));
    else if (fr_sign(p.b) > 0)
        least = (Ratio){gram(arena, &p), p.a};
    const int sign = fr_ratio_compare(arena, p.limit, least);
    fr_arena_release(arena, mark);
    return allows(visit, sign);
}

typedef enum { ENTRY = -1, EXIT = 1 } End;

/* a m t, for the t where the line enters or leaves the ball. The limit's denominator divides m. */
static Surd crossing(Arena *arena, const Quadratic *p, End end, Int m)
{
    const Int limit = fr_mul(arena, p->limit.num, fr_divide(arena, m, p->limit.den).quotient);
    const Int room = fr_sub(arena, fr_mul(arena, p->a, limit), fr_mul(arena, gram(arena, p), m));
    return (Surd){fr_mul(arena, p->b, m), end, fr_mul(arena, room, m)};
}

/*
 * For two targets whose balls meet the edge: the sign of the one's entry or exit minus the
 * earlier one's entry, on the edge's line. An edge of length 0 leaves neither behind.
 */
static int exact_lead(const Visit *visit, const Target *target, End end, const Target *earlier)
{
    Arena *arena = visit->scene->arena;
    const ArenaMark mark = fr_arena_mark(arena);
    const Quadratic p = parabola(visit, target), q = parabola(visit, earlier);
    const Int m = fr_compare(p.limit.den, q.limit.den) == 0
                      ? p.limit.den
                      : fr_mul(arena, p.limit.den, q.limit.den);
    const int sign = fr_sign(p.a) == 0 ? 1
                                       : fr_surd_compare(arena, crossing(arena, &p, end, m),
                                                         crossing(arena, &q, ENTRY, m));
    fr_arena_release(arena, mark);
    return sign;
}

static Ball ball_of(const Visit *visit, const Target *target)
{
    const double claim = visit->rule == WITHIN_WEIGHT ? 0 : visit->scene->distance;
    double weight = visit->edge->weight;
    if (visit->rule == WITHIN_CLAIM)
        weight += greater(target->beside[0]->weight, target->beside[1]->weight);
    return (Ball){target_side(visit), target->vertex,
                  visit->rule == WITHIN_CLAIM ? claim - weight : claim + weight, claim + weight};
}

static bool is_empty(Chord chord)
{
    return chord.first > chord.last;
}

typedef enum { MISSES, REACHES, IN_DOUBT } Finding;

/* The visit as far as the chords settle it. In doubt, the progress stays. */
static inline Finding judge(Chords chords, const Target *target, Reached *progress)
{
    const Chord inner = chords.inner, outer = chords.outer;
    if (is_empty(outer) || outer.last < progress->least)
        return MISSES;
    if (is_empty(inner))
        return IN_DOUBT;
    if (progress->most <= outer.first) {
        *progress = (Reached){outer.first, inner.first, *target};
        return REACHES;
    }
    return inner.first <= progress->least && progress->most < inner.last ? REACHES : IN_DOUBT;
}

/* Is the target the very ball that the point waits at? That is a tie, which no doubles settle. */
static bool repeats(const Visit *visit, const Target *target, const Reached *progress)
{
    const Curve *curve = visit->scene->curve[target_side(visit)];
    const size_t d = curve->dimension, i = target->vertex * d, j = progress->target.vertex * d;
    bool same = visit->rule != WITHIN_CLAIM && progress->most > 0;
    for (size_t axis = 0; same && axis < d; axis++)
        same = curve->mantissa[i + axis] == curve->mantissa[j + axis] &&
               curve->exponent[i + axis] == curve->exponent[j + axis];
    return same;
}

/* Integers answer what the chords leave open. */
static bool visit_exactly(const Visit *visit, Chords chords, const Target *target,
                          Reached *progress)
{
    Chord inner = chords.inner;
    if (is_empty(inner)) {
        if (!exactly_meets(visit, target))
            return false;
        inner = (Chord){chords.outer.last, chords.outer.first};
    }
    /* The true chord now starts in [outer.first, inner.first] and ends at or after inner.last. */
    const Reached entry = {chords.outer.first, inner.first, *target};
    if (progress->most <= entry.least) {
        *progress = entry;
        return true;
    }
    if (progress->most >= inner.last &&
        !allows(visit, exact_lead(visit, target, EXIT, &progress->target)))
        return false;
    if (entry.most > progress->least && exact_lead(visit, target, ENTRY, &progress->target) > 0)
        *progress = entry;
    return true;
}

bool fr_visit(const Scene *scene, Rule rule, const KeptEdge *edge, const Target *target,
              Reached *progress)
{
    const Visit visit = {scene, rule, edge};
    const Ball ball = ball_of(&visit, target);
    Finding verdict = judge(fr_chords(scene, edge, &ball), target, progress);
    if (verdict != IN_DOUBT)
        return verdict == REACHES;
    if (repeats(&visit, target, progress))
        return true;
    const Chords close = fr_close_chords(scene, edge, &ball);
    verdict = judge(close, target, progress);
    return verdict == IN_DOUBT ? visit_exactly(&visit, close, target, progress)
                               : verdict == REACHES;
}
