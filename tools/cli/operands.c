#include "operands.h"

#include "files/read/folder.h"
#include "inputs.h"
#include "require.h"
#include "workers.h"

#include <stdlib.h>

typedef struct {
    FileCache *cache;
    CurveList found;
    bool trouble;
} Gathering;

static void set_space(ReadOptions *options, Space space)
{
    if (options->space != SPACE_AS_FILE_SAYS && options->space != space)
        die_of_usage("-g and -P exclude each other");
    options->space = space;
}

bool reading_option(ReadOptions *options, int option, const char *argument)
{
    if (option == 'c')
        options->columns = argument;
    else if (option == 'i')
        options->id_column = argument;
    else if (option == 'f')
        options->format = argument;
    else if (option == 'F')
        options->command = argument;
    else if (option == 'o')
        options->order_column = argument;
    else if (option == 'J')
        options->join = true;
    else if (option == 'R')
        options->descend = true;
    else if (option == 'v')
        options->each_note = true;
    else if (option == 'T')
        options->transposed = true;
    else if (option == 'g' || option == 'P')
        set_space(options, option == 'g' ? SPACE_GEOGRAPHIC : SPACE_PLANAR);
    else
        return false;
    return true;
}

void check_reading_options(const ReadOptions *options)
{
    Error error;
    if (!fr_read_options_valid(options, &error))
        die("%s", error.text);
    if (options->each_note)
        list_each_note();
}

bool is_single_input(int count, char **operands)
{
    return count == 0 || (count == 1 && !fr_is_folder(operands[0]));
}

static void load_input(void *context, Worker *worker, void *item, Text *out)
{
    (void)worker;
    (void)out;
    load_operand(((Gathering *)context)->cache, ((Input *)item)->operand);
}

static void collect_input(void *context, void *item)
{
    Gathering *gathering = context;
    const Input *input = item;
    gathering->trouble |= !report_input(gathering->cache, input);
    gathering->cache->one_file &= !input->operand->several_files;
    const CurveList *curves = &input->operand->curves;
    for (size_t i = 0; i < curves->count; i++)
        push_curve(&gathering->found, curves->at[i]);
}

static bool read_inputs(FileCache *cache, CurveList *curves, InputList inputs, int threads)
{
    Gathering gathering = {.cache = cache};
    const Job job = {.context = &gathering,
                     .things = "files",
                     .total = inputs.count,
                     .item_size = sizeof(Input),
                     .items = inputs.at,
                     .work = load_input,
                     .finish = collect_input};
    run_job(&job, threads);
    free(inputs.at);
    Census census = {0};
    fr_census_add(&census, &gathering.found);
    if (cache->space == SPACE_AS_FILE_SAYS && gathering.found.count > 0)
        cache->space = fr_is_geographic(census) ? SPACE_GEOGRAPHIC : SPACE_PLANAR;
    Remarks remarks = {0};
    for (size_t i = 0; i < gathering.found.count; i++)
        if (!passes_over_planar(cache, gathering.found.at[i], &remarks))
            push_curve(curves, gathering.found.at[i]);
    report_remarks(&remarks);
    free(gathering.found.at);
    return !gathering.trouble;
}

bool read_operand(FileCache *cache, CurveList *curves, const char *operand, int threads)
{
    InputList inputs = {0};
    list_operand(cache, &inputs, operand);
    return read_inputs(cache, curves, inputs, threads);
}

bool read_operands(FileCache *cache, CurveList *curves, int count, char **operands, int threads)
{
    const size_t before = curves->count;
    InputList inputs = {0};
    list_operands(cache, &inputs, count, operands);
    cache->one_file = is_single_input(count, operands);
    const bool whole = read_inputs(cache, curves, inputs, threads);
    flush_notes();
    if (whole && curves->count == before)
        report_no_track(count, operands);
    return whole && curves->count > before;
}

bool check_comparable(const Curve *model, const CurveList *curves)
{
    bool all = true;
    for (size_t i = 0; i < curves->count; i++) {
        Error error;
        if (!fr_curves_comparable(model, curves->at[i], &error)) {
            report("%s", error.text);
            all = false;
        }
    }
    return all;
}
