#include "survey.h"

#include "collection.h"
#include "files/read/folder.h"
#include "require.h"

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

/* So many files tell the usual kind, unless fewer have so many coordinates. */
enum { FILES_SEEN = 15, NUMBERS_HELD = 1 << 20 };

typedef struct {
    const FileCache *cache;
    Census census;
    CurveList kinds; /* for each file seen, a curve like its first */
    uint64_t numbers;
} InputSurvey;

/* With -R any number of summaries may come before the tracks. */
static bool has_seen_enough(const InputSurvey *survey)
{
    const FileCache *cache = survey->cache;
    if (cache->space == SPACE_GEOGRAPHIC && cache->options.descend)
        return survey->census.geographic > 0;
    if (cache->space != SPACE_AS_FILE_SAYS)
        return survey->kinds.count > 0;
    if (cache->options.descend)
        return fr_census_is_settled(survey->census);
    return survey->kinds.count >= FILES_SEEN || survey->numbers > NUMBERS_HELD;
}

static void see_file(InputSurvey *survey, const CurveList *curves)
{
    fr_census_add(&survey->census, curves);
    for (size_t i = 0; i < curves->count; i++)
        survey->numbers += curves->at[i]->numbers;
    if (curves->count == 0 || (survey->kinds.count >= FILES_SEEN && !curves->at[0]->earth))
        return;
    const Curve *first = curves->at[0];
    Curve *kind = require(fr_curve_new(first->dimension));
    kind->earth = first->earth;
    if (!fr_curve_set_name(kind, first->name, strlen(first->name)))
        die("out of memory");
    push_curve(&survey->kinds, kind);
}

static void see_members(InputSurvey *survey, Volume *volume, size_t first, size_t end)
{
    CurveList curves = {0};
    for (size_t i = first; i < end && !has_seen_enough(survey); i++) {
        fr_volume_take(volume, i, &curves, &(Error){""});
        see_file(survey, &curves);
        fr_drop_curves(&curves, 0);
    }
    free(curves.at);
}

static void see_operand(InputSurvey *survey, Operand *operand)
{
    load_operand(survey->cache, operand);
    if (operand->member != SIZE_MAX)
        see_members(survey, operand->base->volume, operand->member, operand->member + 1);
    else if (operand->volume && operand->volume->pack)
        see_members(survey, operand->volume, 0, fr_volume_files(operand->volume));
    else
        see_file(survey, &operand->curves);
}

/* Takes the usual one out of the kinds. */
static Curve *usual_kind(InputSurvey *survey, bool only_geographic)
{
    CurveList *kinds = &survey->kinds;
    for (size_t i = 0; i < kinds->count; i++) {
        Curve *kind = kinds->at[i];
        if (only_geographic ? kind->earth : kind == commonest_kind(kinds, kinds)) {
            kinds->at[i] = NULL;
            return kind;
        }
    }
    return NULL;
}

Curve *survey_inputs(FileCache *cache, const InputList *inputs)
{
    InputSurvey survey = {.cache = cache};
    for (size_t i = 0; i < inputs->count && !has_seen_enough(&survey); i++) {
        Operand *operand = inputs->at[i].operand;
        see_operand(&survey, operand);
        if (survey.numbers > NUMBERS_HELD && operand->curves.count > 0 &&
            !has_seen_enough(&survey) && inputs->count > 1 && can_read_again(operand))
            forget_operand(operand);
    }
    if (cache->space == SPACE_AS_FILE_SAYS)
        cache->space = fr_is_geographic(survey.census) ? SPACE_GEOGRAPHIC : SPACE_PLANAR;
    Curve *usual = usual_kind(&survey, cache->options.descend && cache->space == SPACE_GEOGRAPHIC);
    fr_drop_curves(&survey.kinds, 0);
    free(survey.kinds.at);
    return usual;
}

/* To look into every compressed file would cost each shard much of the whole work. */
static bool may_be_pack(const Operand *operand)
{
    if (operand->base || operand->left_out)
        return false;
    if (operand->loaded || strstr(operand->name, ".pack") || !can_read_again(operand))
        return true;
    const int file = open(operand->name, O_RDONLY | O_CLOEXEC);
    const bool is_pack = file >= 0 && fr_looks_like_pack(file);
    if (file >= 0)
        close(file);
    return is_pack;
}

static const Pack *pack_of(const Operand *operand)
{
    return operand->loaded && operand->volume ? operand->volume->pack : NULL;
}

static size_t files_in(const Operand *operand)
{
    return pack_of(operand) ? pack_of(operand)->members.count : 1;
}

bool keep_shard(FileCache *cache, InputList *inputs, Shard shard)
{
    size_t total = 0;
    for (size_t i = 0; i < inputs->count; i++)
        if (inputs->count == 1 || may_be_pack(inputs->at[i].operand))
            load_operand(cache, inputs->at[i].operand);
    for (size_t i = 0; i < inputs->count; i++)
        total += files_in(inputs->at[i].operand);
    if (total == 1)
        return false;
    const size_t first = shard_start(shard, total), end = shard_end(shard, total);
    size_t kept = 0;
    for (size_t i = 0, start = 0; i < inputs->count; i++) {
        Input input = inputs->at[i];
        const size_t count = files_in(input.operand);
        input.first = first > start ? first - start : 0;
        input.end = end > start ? end - start : 0;
        start += count;
        /* A torn pack may have lost files of any shard. */
        if (pack_of(input.operand) || (input.first == 0 && input.end > 0))
            inputs->at[kept++] = input;
        else
            release_input(&input);
    }
    inputs->count = kept;
    return true;
}
