/* Cutting a picture down to the surroundings of its bottleneck. */
#include "tasks/plot/picture.h"

static void narrow_outline(Outline *outline, Couples bottleneck, int side, size_t margin)
{
    const size_t low = fr_outline_edge(outline, bottleneck.at[0].on[side]);
    const size_t high = fr_outline_edge(outline, bottleneck.at[bottleneck.count - 1].on[side]);
    const size_t first = low > margin ? low - margin : 0;
    const size_t end = outline->edges - high > margin ? high + margin + 1 : outline->edges;
    const OutlineNode *beyond = outline->node + outline->nodes - 1;
    while (outline->node->edge < first)
        outline->node++;
    OutlineNode *last = outline->node;
    for (; last < beyond && last->edge < end; last++)
        last->edge -= first;
    outline->edge += first;
    outline->weight += first;
    outline->edges = end - first;
    outline->nodes = (size_t)(last - outline->node) + 1;
    *last = (OutlineNode){outline->edge[outline->edges - 1], outline->edges - 1, 0};
    last->spot.along = 1;
}

static bool is_shown(const Picture *picture, Couple link)
{
    for (int side = 0; side < SIDES; side++) {
        const OnChord spot = link.on[side], shown = fr_outline_span(&picture->outline[side]);
        const Vertex before = spot.along < 1 ? spot.from : spot.to;
        const Vertex after = spot.along > 0 ? spot.to : spot.from;
        if (before < shown.from || after > shown.to)
            return false;
    }
    return true;
}

static Couples narrow_links(const Picture *picture, Couples links)
{
    for (; links.count > 0 && !is_shown(picture, links.at[0]); links.count--)
        links.at++;
    while (links.count > 0 && !is_shown(picture, links.at[links.count - 1]))
        links.count--;
    return links;
}

void fr_zoom(Picture *picture, size_t margin)
{
    for (int side = 0; side < SIDES; side++)
        narrow_outline(&picture->outline[side], picture->bottleneck, side, margin);
    picture->path = narrow_links(picture, picture->path);
    picture->traversal = narrow_links(picture, picture->traversal);
    picture->part = narrow_links(picture, picture->part);
    picture->bottleneck = narrow_links(picture, picture->bottleneck);
}
