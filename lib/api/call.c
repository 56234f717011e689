#include "api/call.h"

#include "api/doubles.h"
#include "core/base/threads.h"
#include "core/base/watch.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { OPTIONS = (1 << 8) - 1, KINDS = FR_DISCRETE | FR_VE | FR_PART | FR_LOOP };

static FrStatus read_options(Question *question, const FrRequest *request, unsigned takes)
{
    const unsigned kind = request->options & KINDS;
    const unsigned wanted = (request->threshold ? TAKES_THRESHOLD : 0) |
                            (request->strays ? TAKES_STRAYS : 0) |
                            (request->count ? TAKES_COUNT : 0);
    if (request->options & ~(takes & OPTIONS) || wanted & ~takes || kind & (kind - 1))
        return FR_UNSUPPORTED;
    if ((takes & NEEDS_THRESHOLD) == NEEDS_THRESHOLD && !request->threshold)
        return FR_BAD_ARGUMENT;
    question->either_direction = (request->options & FR_EITHER_DIRECTION) != 0;
    if (kind == FR_DISCRETE || kind == FR_VE)
        question->measure = kind == FR_DISCRETE ? MEASURE_DISCRETE : MEASURE_VE;
    else if (kind != 0)
        question->scope = kind == FR_PART ? SCOPE_PART : SCOPE_LOOP;
    Error error;
    if (request->strays && !fr_allowance_parse(&question->strays, request->strays, &error))
        return FR_BAD_ARGUMENT;
    return allows_strays(question->strays) && kind != 0 && kind != FR_PART ? FR_UNSUPPORTED : FR_OK;
}

FrStatus fr_call_set_threshold(Call *call, const Decimal *threshold)
{
    if (threshold->mantissa < 0)
        return FR_BAD_ARGUMENT;
    const Ratio length = fr_decimal_ratio(&call->arena, threshold);
    Ratio *square = fr_arena_take(&call->arena, sizeof *square);
    *square = fr_ratio_mul(&call->arena, length, length);
    call->question.ceiling = square;
    return FR_OK;
}

static FrStatus run(Call *call, CallTask task, void *context)
{
    const char *text = call->request->threshold;
    Decimal threshold;
    FrStatus status = text ? fr_number_from_text(&threshold, text, strlen(text)) : FR_OK;
    if (text && status == FR_OK)
        status = fr_call_set_threshold(call, &threshold);
    return status == FR_OK ? task(call, context) : status;
}

/* The call is the caller's: a variable of this frame would be indeterminate after the jump. */
static FrStatus run_trapped(Call *call, CallTask task, void *context)
{
    switch (setjmp(*call->arena.trap)) {
    case 0:
        return run(call, task, context);
    case TRAP_BUG:
        return FR_INTERNAL_ERROR;
    default:
        return FR_NO_MEMORY;
    }
}

static bool ask_watcher(void *context, size_t done, size_t total)
{
    const FrRequest *request = ((const Call *)context)->request;
    return request->watcher(&(FrProgress){done, total, request->context});
}

FrStatus fr_call(CallTask task, void *context, const FrRequest *request, unsigned takes)
{
    static const FrRequest plain;
    jmp_buf trap;
    Call call = {.request = request ? request : &plain, .arena = {.trap = &trap}};
    FrStatus status = read_options(&call.question, call.request, takes);
    if (status != FR_OK)
        return status;

    Watch watch = {.go_on = ask_watcher, .context = &call};
    Watch *outer = fr_watch_begin(call.request->watcher ? &watch : NULL);
    status = run_trapped(&call, task, context);
    for (size_t i = call.owned_count; i-- > 0;)
        call.owned[i].release(call.owned[i].thing);
    fr_watch_share(outer);
    fr_arena_free(&call.arena);
    fr_record_free(&call.record);
    fr_text_free(&call.text);
    free(call.result);
    return status != FR_OK && watch.cancelled ? FR_CANCELLED : status;
}

void *fr_call_own(Call *call, void *thing, void (*release)(void *thing))
{
    if (!thing)
        fr_out_of_memory(&call->arena);
    call->owned[call->owned_count++] = (Owned){thing, release};
    return thing;
}

void fr_release_solver(void *solver)
{
    fr_solver_free(solver);
}

Solver *fr_call_solver(Call *call)
{
    return fr_call_own(call, fr_solver_new(call->arena.trap), fr_release_solver);
}

static void release_team(void *team)
{
    fr_team_free(team);
}

Team *fr_call_team(Call *call, size_t items)
{
    const size_t wanted = fr_thread_count(threads_wanted(call->request->threads));
    const size_t threads = items == 0 ? 1 : wanted < items ? wanted : items;
    return fr_call_own(call, fr_team_new((int)threads), release_team);
}

void *fr_call_result(Call *call, size_t count, size_t size)
{
    call->result = fr_zeroed(count > 0 ? count : 1, size);
    if (!call->result)
        fr_out_of_memory(&call->arena);
    return call->result;
}

void *fr_take_result(Call *call)
{
    void *result = call->result;
    call->result = NULL;
    return result;
}

char *fr_take_text(Call *call)
{
    fr_text_char(&call->text, '\0');
    if (call->text.failed)
        fr_out_of_memory(&call->arena);
    char *string = call->text.bytes;
    call->text = (Text){0};
    return string;
}

FrStatus fr_lists_status(PolylineList a, PolylineList b)
{
    if ((a.count > 0 && !a.at) || (b.count > 0 && !b.at))
        return FR_BAD_ARGUMENT;
    FrStatus status = FR_OK;
    for (size_t i = 0; status == FR_OK && i < a.count + b.count; i++)
        status =
            pair_status(a.count ? a.at[0] : b.at[0], i < a.count ? a.at[i] : b.at[i - a.count]);
    return status;
}

FrStatus fr_number_from_double(Decimal *number, Arena *arena, double value)
{
    if (!isfinite(value))
        return FR_NOT_A_NUMBER;
    fr_shortest_decimal(number, arena, value);
    return FR_OK;
}

FrStatus fr_number_from_text(Decimal *number, const char *text, size_t length)
{
    const DecimalStatus status = fr_decimal_parse(number, text, length);
    if (status == DECIMAL_OK)
        return FR_OK;
    return status == DECIMAL_NOT_A_NUMBER ? FR_NOT_A_NUMBER : FR_BEYOND_LIMITS;
}

void fr_free(void *result)
{
    free(result);
}
