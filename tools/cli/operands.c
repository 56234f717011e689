#include "operands.h"

#include "progress.h"
#include "require.h"
#include "workers.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    FileCache *cache;
    CurveList *curves;
    Arena arena;
    InputList inputs;
    bool trouble;
} Reading;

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
        list_each_note();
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
}

static bool is_directory(const char *name)
{
    struct stat status;
    return strcmp(name, "-") != 0 && stat(name, &status) == 0 && S_ISDIR(status.st_mode);
}

bool is_single_input(int count, char **operands)
{
    return count == 0 || (count == 1 && !is_directory(operands[0]));
}

static void add_input(Reading *reading, const char *name, bool listed)
{
    *ARRAY_PUSH(&reading->arena, reading->inputs) =
        (Input){cache_find(reading->cache, name, strlen(name)), listed};
}

/* Returns 0 or an error number. */
static int add_entries(Reading *reading, const char *directory)
{
    DIR *entries = opendir(directory);
    if (!entries)
        return errno;
    const char *slash = directory[strlen(directory) - 1] == '/' ? "" : "/";
    Text path = {0};
    fr_text_printf(&path, "%s%s", directory, slash);
    const size_t stem = path.length;
    for (const struct dirent *entry; errno = 0, (entry = readdir(entries)) != NULL;) {
        path.length = stem;
        fr_text_put(&path, entry->d_name);
        if (entry->d_name[0] != '.')
            add_input(reading, require_string(&path), true);
    }
    const int problem = errno;
    closedir(entries);
    fr_text_free(&path);
    return problem;
}

static int by_name(const void *a, const void *b)
{
    return strcmp(((const Input *)a)->source->name, ((const Input *)b)->source->name);
}

static void add_directory(Reading *reading, const char *directory)
{
    const size_t first = reading->inputs.count;
    const int problem = add_entries(reading, directory);
    const size_t count = reading->inputs.count - first;
    if (count > 0)
        qsort(reading->inputs.at + first, count, sizeof(Input), by_name);
    if (problem || count == 0) {
        report("%s: %s", directory, problem ? strerror(problem) : "the directory holds no files");
        reading->trouble = true;
    }
}

static void add_operand(Reading *reading, const char *operand)
{
    if (strcmp(operand, "-") == 0 && reading->cache->input_taken)
        die("standard input can be read only once; name a file instead");
    if (operand[0] == '-' && operand[1] != '\0' && operand[1] != '#' && access(operand, F_OK) != 0)
        die_of_usage("%s: no such file; options go before the files", operand);
    if (is_directory(operand))
        add_directory(reading, operand);
    else
        add_input(reading, operand, false);
}

bool list_operands(FileCache *cache, InputList *inputs, int count, char **operands)
{
    Reading reading = {.cache = cache, .arena = {.trap = tool_trap()}};
    if (count == 0)
        add_operand(&reading, "-");
    for (int i = 0; i < count; i++)
        add_operand(&reading, operands[i]);
    *inputs = reading.inputs;
    return !reading.trouble;
}

static void load_input(void *context, Worker *worker, void *item, Text *out)
{
    (void)worker;
    (void)out;
    const Reading *reading = context;
    const Input *input = item;
    load_source(reading->cache, input->source);
}

/* A subdirectory is recognised only when reading it has failed, which spares a stat a file. */
bool report_input(const Input *input)
{
    const bool read = input->source->curves.count > 0;
    if (!read && input->listed && is_directory(input->source->name)) {
        progress_hide();
        report("%s: is a directory, and is left out", input->source->name);
        return true;
    }
    report_source(input->source);
    return read;
}

static void collect_input(void *context, void *item)
{
    Reading *reading = context;
    const Input *input = item;
    const CurveList *found = &input->source->curves;
    reading->trouble |= !report_input(input);
    if (found->count == 0)
        return;
    CurveList *curves = reading->curves;
    curves->at = require(
        fr_grow(curves->at, &curves->capacity, curves->count + found->count, sizeof(Curve *)));
    for (size_t i = 0; i < found->count; i++)
        curves->at[curves->count++] = found->at[i];
}

static bool read_inputs(Reading *reading, int threads)
{
    const Job job = {.context = reading,
                     .things = "files",
                     .total = reading->inputs.count,
                     .item_size = sizeof(Input),
                     .items = reading->inputs.at,
                     .work = load_input,
                     .finish = collect_input};
    run_job(&job, threads);
    free(reading->inputs.at);
    return !reading->trouble;
}

bool read_operand(FileCache *cache, CurveList *curves, const char *operand, int threads)
{
    Reading reading = {.cache = cache, .curves = curves, .arena = {.trap = tool_trap()}};
    add_operand(&reading, operand);
    return read_inputs(&reading, threads);
}

bool read_operands(FileCache *cache, CurveList *curves, int count, char **operands, int threads)
{
    Reading reading = {.cache = cache, .curves = curves};
    reading.trouble = !list_operands(cache, &reading.inputs, count, operands);
    return read_inputs(&reading, threads);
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
