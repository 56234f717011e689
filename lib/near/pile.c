#include "near/pile.h"

static char *item(Pile pile, size_t at)
{
    return (char *)pile.items + at * pile.size;
}

static bool is_above(Pile pile, size_t a, size_t b)
{
    return pile.is_above(pile.context, item(pile, a), item(pile, b));
}

static void swap(Pile pile, size_t a, size_t b)
{
    char *x = item(pile, a), *y = item(pile, b);
    for (size_t i = 0; i < pile.size; i++) {
        const char byte = x[i];
        x[i] = y[i];
        y[i] = byte;
    }
}

void fr_pile_raise_last(Pile pile, size_t count)
{
    for (size_t at = count - 1; at > 0 && is_above(pile, at, (at - 1) / 2); at = (at - 1) / 2)
        swap(pile, at, (at - 1) / 2);
}

void fr_pile_move_top_last(Pile pile, size_t count)
{
    swap(pile, 0, --count);
    for (size_t at = 0, child = 1; child < count; at = child, child = 2 * at + 1) {
        if (child + 1 < count && is_above(pile, child + 1, child))
            child++;
        if (!is_above(pile, child, at))
            break;
        swap(pile, at, child);
    }
}
