/* Along a line of the free space: closed blocks are skipped, and the others go to the kernel. */
#include "core/base/watch.h"
#include "distance/decide/visit.h"
#include "distance/geometry/scan.h"

/* Blocks and edges here have the curve's own numbers, in whichever direction the search goes. */
typedef struct {
    const Visitor *visitor;
    const double *point;
    double closed; /* a box beyond this squared distance holds nothing near the point */
} EdgeSearch;

/* The nearest edge of a block from `edge` on that may be near, or UINT32_MAX. */
SPECIALISED Vertex seek_in_block(size_t dimension, const EdgeSearch *search, Vertex edge)
{
    const Visitor *visitor = search->visitor;
    const Course *host = &visitor->host;
    const Vertex block = edge / BLOCK_EDGES, start = block * BLOCK_EDGES;
    const Vertex end = host->edges - start < BLOCK_EDGES ? host->edges : start + BLOCK_EDGES;
    const Vertex first = host->backward ? start : edge, beyond = host->backward ? edge + 1 : end;
    const double radius =
        visitor->leash->near + margin_in_block(dimension, visitor, host->shape, block);
    const uint32_t near = fr_scans()->near_edges(dimension, shape_point(host->shape, first),
                                                 beyond - first, search->point, radius * radius);
    if (near == 0)
        return UINT32_MAX;
    Vertex found = edge;
    while (!(near >> (found - first) & 1))
        found = host->backward ? found - 1 : found + 1;
    return found;
}

/* The blocks from `block` on, in the host's direction, that one box shows to be closed. */
SPECIALISED Vertex closed_blocks(size_t dimension, const EdgeSearch *search, Vertex block,
                                 unsigned *level)
{
    const Course *host = &search->visitor->host;
    const Vertex blocks = block_count(host->shape->last);
    const Vertex border = host->backward ? block + 1 : block;
    for (;; --*level) {
        const Vertex span = (Vertex)1 << *level;
        if ((border & (span - 1)) == 0 && (host->backward || block + span <= blocks)) {
            const Vertex first = host->backward ? border - span : block;
            const double *box = host->shape->boxes + box_offset(dimension, first, *level);
            if (squared_distance_to_box(dimension, box, search->point) > search->closed) {
                ++*level;
                return span;
            }
        }
        if (*level == 0)
            return 0;
    }
}

SPECIALISED Vertex seek(size_t dimension, const Visitor *visitor, Vertex vertex, Vertex edge,
                        Vertex end)
{
    const Course *host = &visitor->host, *vertices = &visitor->vertices;
    /* Whatever is near the vertex is as near the origin, so the vertex's own block has the error.
     */
    const Vertex own = course_edge(vertices, vertex - (vertex == vertices->edges)) / BLOCK_EDGES;
    const double radius =
        visitor->leash->near + margin_in_block(dimension, visitor, vertices->shape, own);
    const EdgeSearch search = {visitor, course_point(vertices, vertex), radius * radius};
    for (unsigned level = 0; edge < end;) {
        const Vertex at = course_edge(host, edge), within = at % BLOCK_EDGES;
        Vertex passed = closed_blocks(dimension, &search, at / BLOCK_EDGES, &level);
        if (passed == 0) {
            const Vertex found = seek_in_block(dimension, &search, at);
            if (found != UINT32_MAX)
                return course_edge(host, found) < end ? course_edge(host, found) : end;
            passed = 1;
        }
        edge += passed * BLOCK_EDGES - (host->backward ? BLOCK_EDGES - 1 - within : within);
    }
    return end;
}

Vertex fr_next_near_edge(const Visitor *visitor, Vertex vertex, Vertex edge, Vertex end)
{
    fr_checkpoint(visitor->frame->scratch);
    if (visitor->host.step == 0)
        return edge < end ? edge : end;
    return BY_DIMENSION(seek, visitor->frame->dimension, visitor, vertex, edge, end);
}
