/*
 * Streams that the solver has finished, with lines and numbers changed, dropped and swapped. Each
 * mutant is refused, or else gives the true distance of the curves that it now holds.
 */
#include "check/check.h"
#include "support/check.h"
#include "support/families.h"
#include "support/playback.h"
#include "support/reference_parts.h"
#include "support/relay.h"

#include <string.h>

typedef enum { UNREADABLE, REJECTED, ACCEPTED, FATES } Fate;

typedef struct {
    Text text;
    size_t curves_end; /* the text up to here holds the curves and names the pair */
    Ratio truth;
    Text mutant;
    long fates[FATES];
} Colony;

/* The bytes of the text from `start` to before `end`. */
typedef struct {
    size_t start;
    size_t end;
} Span;

static void write_finished(Colony *colony, const Sample *sample, Scope scope)
{
    Arena *arena = test_arena();
    const Engine engine = (Engine)random_between(ENGINE_DEPTH, ENGINE_SWEEP);
    colony->truth = reference_in_scope(sample, scope, false);
    Relay relay = relay_new(sample);
    relay.record.scope = scope;
    relay_simplify_somehow(&relay, colony->truth);
    relay_ve(&relay, engine);
    relay_refine(&relay, (Refinement){.engine = engine, .rounds = UNTIL_EXACT});
    Curve *const *curve = relay.record.curve;
    Text *text = &colony->text;
    text->length = 0;
    fr_put_item(text, arena, &(Item){.kind = ITEM_BEGIN, .allows_parts = scope == SCOPE_PART});
    fr_put_item(text, arena, &(Item){.kind = ITEM_CURVE, .id = {1}, .curve = curve[SIDE_A]});
    fr_put_item(text, arena, &(Item){.kind = ITEM_CURVE, .id = {2}, .curve = curve[SIDE_B]});
    colony->curves_end =
        text->length + strlen(scope == SCOPE_PART ? "pair 1 2 part\n" : "pair 1 2\n");
    fr_put_item(text, arena, &(Item){.kind = ITEM_PAIR, .id = {1, 2}, .record = &relay.record});
    fr_put_item(text, arena, &(Item){.kind = ITEM_END});
    relay_free(&relay);
}

static Ratio true_distance(const Colony *colony, const Record *record)
{
    if (strncmp(colony->mutant.bytes, colony->text.bytes, colony->curves_end) == 0)
        return colony->truth;
    const Curve *a = record->curve[SIDE_A], *b = record->curve[SIDE_B];
    const int scale = a->least_exponent < b->least_exponent ? a->least_exponent : b->least_exponent;
    const Sample sample =
        sample_new(a->dimension, scale, fr_curve_vertices(a), fr_curve_vertices(b));
    for (int side = 0; side < SIDES; side++)
        for (size_t i = 0; i < record->curve[side]->numbers; i++)
            sample.number[side][i] = fr_curve_int(test_arena(), record->curve[side], i, scale);
    return reference_in_scope(&sample, record->scope, false);
}

static Fate judge(Colony *colony)
{
    Arena *arena = test_arena();
    const ArenaMark mark = fr_arena_mark(arena);
    Playback playback = {fr_text_string(&colony->mutant), colony->mutant.length, 0, 0};
    StreamReader *reader = playback_open(&playback);
    Fate fate = UNREADABLE;
    Item item;
    Error error;
    while (fr_stream_next(reader, &item, &error) && item.kind != ITEM_NONE) {
        if (item.kind != ITEM_PAIR)
            continue;
        const Record *record = item.record;
        fate =
            record->stage == STAGE_EXACT && fr_check(arena, record, &error) ? ACCEPTED : REJECTED;
        if (fate == ACCEPTED)
            CHECKF(fr_ratio_compare(arena, record->lower, true_distance(colony, record)) == 0,
                   "a wrong value passes:\n%s", colony->mutant.bytes);
    }
    fr_stream_close(reader);
    fr_arena_release(arena, mark);
    colony->fates[fate]++;
    return fate;
}

static void copy(Colony *colony, size_t start, size_t end)
{
    fr_text_add(&colony->mutant, colony->text.bytes + start, end - start);
}

static Fate replace(Colony *colony, Span span, const char *with)
{
    colony->mutant.length = 0;
    copy(colony, 0, span.start);
    fr_text_put(&colony->mutant, with);
    copy(colony, span.end, colony->text.length);
    return judge(colony);
}

static void swap(Colony *colony, Span first, Span second)
{
    colony->mutant.length = 0;
    copy(colony, 0, first.start);
    copy(colony, second.start, second.end);
    copy(colony, first.end, second.start);
    copy(colony, first.start, first.end);
    copy(colony, second.end, colony->text.length);
    judge(colony);
}

/* The first run at or after `from` of bytes that are not among `gaps`; empty at the end. */
static Span next_span(Colony *colony, size_t from, const char *gaps)
{
    const char *text = fr_text_string(&colony->text);
    from += strspn(text + from, gaps);
    return (Span){from, from + strcspn(text + from, gaps)};
}

/* Drops each part, swaps it with the next, and swaps it with the one after that. */
static void mutate_parts(Colony *colony, const char *gaps)
{
    for (Span span = next_span(colony, 0, gaps); span.start < span.end;) {
        const Span next = next_span(colony, span.end, gaps);
        replace(colony, span, "");
        swap(colony, span, next);
        swap(colony, span, next_span(colony, next.end, gaps));
        span = next;
    }
}

/* Sets each number to 0, negates it, and moves its first and its last digit up and down. */
static void mutate_numbers(Colony *colony)
{
    const char *gaps = " \n,+/()abcdefghijklmnopqrstuvwxyz-";
    for (Span span = {0, 0}; span = next_span(colony, span.end, gaps), span.start < span.end;) {
        replace(colony, span, "0");
        replace(colony, (Span){span.start, span.start}, "-");
        for (size_t at = span.start; at < span.end; at += at + 1 < span.end ? span.end - 1 - at : 1)
            for (int step = 1; step < 10; step += 8) {
                const char digit[] = {(char)('0' + (colony->text.bytes[at] - '0' + step) % 10), 0};
                replace(colony, (Span){at, at + 1}, digit);
            }
    }
}

static void breed(Scope scope, int share)
{
    Colony colony = {0};
    for (const Family *family = families; family->name; family++)
        for (int i = 0; i < family->pairs / share; i++) {
            const Sample sample = family_sample(family);
            write_finished(&colony, &sample, scope);
            CHECKF(replace(&colony, (Span){0, 0}, "") == ACCEPTED, "a true proof fails:\n%s",
                   colony.mutant.bytes);
            mutate_parts(&colony, "\n");
            mutate_parts(&colony, " \n");
            mutate_numbers(&colony);
            fr_arena_clear(test_arena());
        }
    for (int fate = 0; fate < FATES; fate++)
        CHECKF(colony.fates[fate] > 1000, "only %ld mutants meet fate %d", colony.fates[fate],
               fate);
    fr_text_free(&colony.text);
    fr_text_free(&colony.mutant);
}

static void no_mutant_proves_a_wrong_value(void)
{
    breed(SCOPE_WHOLE, 50);
}

static void no_mutant_proves_a_wrong_value_of_a_part(void)
{
    breed(SCOPE_PART, 100);
}

int main(void)
{
    RUN(no_mutant_proves_a_wrong_value);
    RUN(no_mutant_proves_a_wrong_value_of_a_part);
    return tests_finish();
}
