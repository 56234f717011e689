#include "files/stream/roster.h"

#include <stdlib.h>

enum { FIRST_SIZE = 16 };

/* The slot that holds the id, or the free one where it belongs. */
static size_t place(const Roster *roster, CurveId id)
{
    const uint64_t golden = 0x9e3779b97f4a7c15u;
    size_t at = (size_t)((id ^ id >> 32) * golden >> 32) & (roster->size - 1);
    while (roster->slot[at].id != 0 && roster->slot[at].id != id)
        at = (at + 1) & (roster->size - 1);
    return at;
}

Curve *fr_roster_find(const Roster *roster, CurveId id)
{
    return roster->size ? roster->slot[place(roster, id)].curve : NULL;
}

static bool enlarge(Roster *roster)
{
    Roster larger = {.size = roster->size ? 2 * roster->size : FIRST_SIZE, .count = roster->count};
    larger.slot = fr_zeroed(larger.size, sizeof *larger.slot);
    if (!larger.slot)
        return false;
    for (size_t i = 0; i < roster->size; i++)
        if (roster->slot[i].id != 0)
            larger.slot[place(&larger, roster->slot[i].id)] = roster->slot[i];
    free(roster->slot);
    *roster = larger;
    return true;
}

bool fr_roster_add(Roster *roster, CurveId id, Curve *curve)
{
    if (roster->count >= roster->size / 2 && !enlarge(roster))
        return false;
    roster->slot[place(roster, id)] = (RosterSlot){id, curve};
    roster->count++;
    return true;
}

void fr_roster_release(Roster *roster, CurveId id)
{
    size_t at = place(roster, id);
    fr_curve_free(roster->slot[at].curve);
    roster->slot[at] = (RosterSlot){0};
    roster->count--;
    /* The gap would hide the slots that follow it, so they are placed anew. */
    while (at = (at + 1) & (roster->size - 1), roster->slot[at].id != 0) {
        const RosterSlot moved = roster->slot[at];
        roster->slot[at] = (RosterSlot){0};
        roster->slot[place(roster, moved.id)] = moved;
    }
}

void fr_roster_free(Roster *roster)
{
    for (size_t i = 0; i < roster->size; i++)
        fr_curve_free(roster->slot[i].curve);
    free(roster->slot);
    *roster = (Roster){0};
}
