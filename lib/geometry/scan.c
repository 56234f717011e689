#include "geometry/scan.h"

static Farthest farthest(size_t dimension, Segment segment, const double *points, size_t count)
{
    const Farthest none = {0, 0};
    return BY_DIMENSION(farthest_from, dimension, segment, points, 0, count, 0, none);
}

static uint32_t near_edges(size_t dimension, const double *points, size_t count,
                           const double *point, double square)
{
    return BY_DIMENSION(near_edges_from, dimension, points, 0, count, point, square);
}

static void points_to_segment(double *distances, Row row, size_t count, Segment segment)
{
    for (size_t i = 0; i < count; i++) {
        double dot = 0, sum = 0;
        for (size_t k = 0; k < row.dimension; k++)
            dot += (row.at[k * row.stride + i] - segment.start[k]) *
                   (segment.end[k] - segment.start[k]);
        const double t = clamp_to_edge(dot * segment.inverse);
        for (size_t k = 0; k < row.dimension; k++) {
            const double gap = (row.at[k * row.stride + i] - segment.start[k]) -
                               t * (segment.end[k] - segment.start[k]);
            sum += gap * gap;
        }
        distances[i] = sqrt(sum);
    }
}

static void segments_to_point(double *distances, Row row, size_t count, const double *point)
{
    for (size_t i = 0; i < count; i++) {
        double dot = 0, sum = 0;
        for (size_t k = 0; k < row.dimension; k++) {
            const double *start = row.at + k * row.stride + i;
            dot += (point[k] - start[0]) * (start[1] - start[0]);
        }
        const double t = clamp_to_edge(dot * row.inverse[i]);
        for (size_t k = 0; k < row.dimension; k++) {
            const double *start = row.at + k * row.stride + i;
            const double gap = (point[k] - start[0]) - t * (start[1] - start[0]);
            sum += gap * gap;
        }
        distances[i] = sqrt(sum);
    }
}

static void points_to_point(double *distances, Row row, size_t count, const double *point)
{
    for (size_t i = 0; i < count; i++) {
        double sum = 0;
        for (size_t k = 0; k < row.dimension; k++) {
            const double gap = row.at[k * row.stride + i] - point[k];
            sum += gap * gap;
        }
        distances[i] = sqrt(sum);
    }
}

const Scans *fr_portable_scans(void)
{
    static const Scans scans = {farthest, near_edges, points_to_segment, segments_to_point,
                                points_to_point};
    return &scans;
}
