/*
 * The queries are listed first, in order. Those up to some turn have all left their notes, so a
 * query takes its neighbours among them from the notes, and searches only after that turn. If notes
 * cannot be left, for the budget or for want of memory, the turn stays where it is.
 */
#include "tasks/near/join.h"

#include <stdlib.h>
#include <string.h>

/* The notes may take about as much memory as the curves' coordinates do. */
enum { BYTES_PER_NUMBER = 16 };

typedef struct Note {
    struct Note *next;
    Neighbour neighbour;
    Limb limbs[]; /* of its square */
} Note;

typedef struct {
    Note *notes;
    bool begun; /* it takes no more notes */
    bool told;  /* it has left all of its own */
} Slot;

struct Join {
    Index *index;
    size_t first, count;
    Reach reach;

    pthread_mutex_t lock; /* of what follows */
    Slot *slots;          /* one for each query */
    size_t told;          /* the first so many queries have told the others */
    uint64_t budget;      /* bytes left for notes */
    bool stopped;
};

Join *fr_join_new(Index *index, size_t first, size_t end, Reach reach)
{
    Join *join = fr_resize(NULL, 1, sizeof *join);
    Slot *slots = fr_zeroed(end - first + 1, sizeof *slots);
    if (!join || !slots) {
        free(join);
        free(slots);
        return NULL;
    }
    *join = (Join){index, first, end - first, reach, PTHREAD_MUTEX_INITIALIZER, .slots = slots};
    fr_index_clear_list(index);
    for (size_t i = 0; i < index->count; i++) {
        fr_index_list(index, (first + i) % index->count);
        join->budget += (uint64_t)index->curves[i]->numbers * BYTES_PER_NUMBER;
    }
    return join;
}

static size_t count_limbs(Int value)
{
    return value.limb ? (size_t)llabs(value.small) : 0;
}

static size_t note_size(Ratio square)
{
    return sizeof(Note) + (count_limbs(square.num) + count_limbs(square.den)) * sizeof(Limb);
}

static Int copy_to(Limb *limbs, Int value)
{
    if (value.limb)
        value.limb = memcpy(limbs, value.limb, count_limbs(value) * sizeof *limbs);
    return value;
}

static bool leave_note(Join *join, Slot *slot, size_t from, Ratio square)
{
    const size_t size = note_size(square);
    Note *note = size <= join->budget ? fr_resize(NULL, 1, size) : NULL;
    if (!note)
        return false;
    join->budget -= size;
    note->next = slot->notes;
    note->neighbour.number = from;
    note->neighbour.square = (Ratio){copy_to(note->limbs, square.num),
                                     copy_to(note->limbs + count_limbs(square.num), square.den)};
    slot->notes = note;
    return true;
}

static void drop_notes(Join *join, Slot *slot)
{
    while (slot->notes) {
        Note *note = slot->notes;
        slot->notes = note->next;
        join->budget += note_size(note->neighbour.square);
        free(note);
    }
}

void fr_join_free(Join *join)
{
    if (!join)
        return;
    for (size_t i = 0; i < join->count; i++)
        drop_notes(join, &join->slots[i]);
    pthread_mutex_destroy(&join->lock);
    free(join->slots);
    free(join);
}

static void tell_others(Join *join, size_t number, const Neighbour *found, size_t count)
{
    for (size_t i = 0; i < count && !join->stopped; i++) {
        const size_t turn = join->index->turn[found[i].number];
        if (turn <= join->count && !join->slots[turn - 1].begun)
            join->stopped = !leave_note(join, &join->slots[turn - 1], number, found[i].square);
    }
    join->slots[number - join->first].told = !join->stopped;
    while (join->slots[join->told].told)
        join->told++;
}

const Neighbour *fr_join_find(Join *join, Finder *finder, size_t number, size_t *count)
{
    Slot *slot = &join->slots[number - join->first];
    Reach reach = join->reach;
    pthread_mutex_lock(&join->lock);
    slot->begun = true;
    reach.after_turn = join->told;
    pthread_mutex_unlock(&join->lock);

    fr_finder_search(finder, join->index, number, reach);
    for (const Note *note = slot->notes; note; note = note->next)
        if (join->index->turn[note->neighbour.number] <= reach.after_turn)
            fr_finder_add(finder, note->neighbour);
    const Neighbour *found = fr_finder_sort(finder, count);

    pthread_mutex_lock(&join->lock);
    drop_notes(join, slot);
    tell_others(join, number, found, *count);
    pthread_mutex_unlock(&join->lock);
    return found;
}
