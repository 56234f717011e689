#include "inputs.h"

#include "files/read/folder.h"
#include "lines.h"
#include "require.h"

#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

static Operand *add_input(FileCache *cache, InputList *inputs, const char *name, bool in_folder)
{
    Operand *operand = cache_find(cache, name, strlen(name));
    operand->uses++;
    if (operand->base)
        operand->base->uses++;
    *ARRAY_PUSH(&(Arena){.trap = tool_trap()}, *inputs) = (Input){operand, in_folder, 0, SIZE_MAX};
    return operand;
}

/* What is not to be read stays among the inputs, with its remark. */
static void add_entry(FileCache *cache, InputList *inputs, const FolderEntry *entry)
{
    Operand *operand = add_input(cache, inputs, entry->path, true);
    if (!entry->remark || operand->loaded)
        return;
    fr_note_entry(entry, fr_take_remark, &operand->remarks);
    operand->left_out = !entry->is_trouble;
    operand->loaded = true;
}

static void add_name(FileCache *cache, InputList *inputs, const char *name)
{
    if (!fr_is_folder(name)) {
        add_input(cache, inputs, name, false);
        return;
    }
    Folder folder = {0};
    if (!fr_list_folder(&folder, name, cache->options.descend, STDOUT_FILENO))
        die("out of memory");
    for (size_t i = 0; i < folder.entries.count; i++)
        add_entry(cache, inputs, &folder.entries.at[i]);
    fr_folder_free(&folder);
}

void list_operand(FileCache *cache, InputList *inputs, const char *operand)
{
    if (strcmp(operand, "-") == 0 && cache->input_taken)
        die("standard input can be read only once; name a file instead");
    if (operand[0] == '-' && !strchr("#@", operand[1]) && access(operand, F_OK) != 0)
        die_of_usage("%s: no such file; options go before the files", operand);
    add_name(cache, inputs, operand);
}

void list_operands(FileCache *cache, InputList *inputs, int count, char **operands)
{
    if (count == 0)
        list_operand(cache, inputs, "-");
    for (int i = 0; i < count; i++)
        list_operand(cache, inputs, operands[i]);
}

bool list_names(FileCache *cache, InputList *inputs, const char *list)
{
    Lines *lines = require(fr_zeroed(1, sizeof *lines));
    lines_open(lines, list);
    cache->input_taken = strcmp(list, "-") == 0;
    Text name = {0};
    bool whole = true;
    for (Line line; lines_next_filled(lines, &line, true); name.length = 0) {
        const char *fault = line_fault(&line);
        fr_text_add(&name, line.bytes, line.length);
        if (fault)
            report("%s:%" PRIu64 ": %s; give one name a line", list, lines->number, fault);
        else
            add_name(cache, inputs, require_string(&name));
        whole &= !fault;
    }
    fr_text_free(&name);
    lines_close(lines);
    free(lines);
    return whole;
}

void release_input(const Input *input)
{
    for (Operand *operand = input->operand; operand; operand = operand->base)
        if (--operand->uses == 0)
            empty_operand(operand);
}

bool is_passed_over(const FileCache *cache, const Input *input)
{
    const Operand *operand = input->operand;
    return operand->left_out || fr_passes_over(operand->refusal, input->in_folder, &cache->options);
}

bool report_input(const FileCache *cache, const Input *input)
{
    Operand *operand = input->operand;
    if (operand->refused && is_passed_over(cache, input)) {
        fr_note_passed_over(operand->name, operand->refusal, operand->refused,
                            &(ReadOptions){.each_note = cache->options.each_note,
                                           .take_note = fr_take_remark,
                                           .note_context = &operand->remarks});
        free(operand->refused);
        operand->refused = NULL;
    }
    return report_operand(operand);
}

bool passes_over_planar(const FileCache *cache, const Curve *curve, Remarks *remarks)
{
    if (curve->earth || !cache->options.descend || cache->space != SPACE_GEOGRAPHIC)
        return false;
    fr_note_planar(curve, fr_take_remark, remarks);
    return true;
}

void report_no_track(int count, char **operands)
{
    flush_notes();
    if (count > 1)
        report("found no track in %s or the other operands", operands[0]);
    else
        report("%s: found no track", count ? operands[0] : "-");
}
