/*
 * Every margin by which doubles decide. A rough length is a double within `error`, E for short, of
 * the true length. fr-method(7) derives E and the margin of free intervals; the other margins
 * follow from those two, each at its name below. E has room for the rounding of these sums.
 */
#ifndef FR_GEOMETRY_MARGINS_H
#define FR_GEOMETRY_MARGINS_H

#include "distance/geometry/approximate.h"

/* A bound on the norm of a point with no larger coordinate, and well clear of underflow. */
static inline double radius_for(size_t dimension, double largest)
{
    return larger(sqrt((double)dimension) * largest, 1e-60);
}

/* E, for distances between points and segments within `radius` of the origin. */
static inline double distance_error(size_t dimension, double radius)
{
    return (64 + 8 * (double)dimension) * ROUNDOFF * radius;
}

/*
 * An eddy in floats against the same in doubles, for points in a cube with this side. The floats
 * are rounded from doubles that are within E, and then follow the steps that E is derived for.
 */
static inline double float_error(size_t dimension, double side, double error)
{
    return distance_error(dimension, radius_for(dimension, side)) * (0x1p-24 / ROUNDOFF) +
           3 * error;
}

/* Bounds on the true length. */

static inline double at_least(double error, double rough)
{
    return rough - error;
}

static inline double at_most(double error, double rough)
{
    return rough + error;
}

/* Two rough lengths. Each may be off by E, so their order is in doubt unless they differ by 2E. */

static inline double order_margin(double error)
{
    return 2 * error;
}

static inline bool surely_above(double error, double rough, double other)
{
    return rough - other > order_margin(error);
}

static inline bool surely_apart(double error, double rough, double other)
{
    return fabs(rough - other) > order_margin(error);
}

/*
 * The ends of the doubt: a rough length beyond one of them is surely on that side. Taken as exact
 * lengths they enclose the true one, with E to spare.
 */
static inline double just_below(double error, double rough)
{
    return rough - order_margin(error);
}

static inline double just_above(double error, double rough)
{
    return rough + order_margin(error);
}

/*
 * Free intervals. free_interval() is exact for distances that are off by less than 2E, and a rough
 * radius is off by E. So the interval for the inner radius lies inside the true one, and that for
 * the outer radius around it.
 */

static inline double interval_margin(double error)
{
    return 3 * error;
}

static inline double inner_radius(double error, double rough)
{
    return rough - interval_margin(error);
}

static inline double outer_radius(double error, double rough)
{
    return rough + interval_margin(error);
}

/*
 * The side of a bisector: n . (2 (p - v) - g), where no coordinate of n is above 1, and p, v and g
 * are within the radius R. The second factor is at most 5R long and off by 45 u R. The first is off
 * by a relative 9u, and the sum by (d + 3) u. That is (105 + 5d) u R times sqrt(d), the norm of n.
 */
static inline double bisector_margin(size_t dimension, double radius)
{
    return 2 * sqrt((double)dimension) * distance_error(dimension, radius);
}

/* Weights. */

/* One E makes the rough leash of a matching a true weight. The second leaves the checker room. */
static inline double weight_for(double error, double rough_leash)
{
    return rough_leash + 2 * error;
}

/*
 * What the search takes off a rough eddy for a weight. One E makes the difference a true lower
 * bound. Two more put it surely below the true difference, so that the checker needs no integers.
 */
static inline double allowance_for(double error, double weight)
{
    return weight + 3 * error;
}

/*
 * The least event on a weighted edge that surely lifts a rough bound. The eddy at its vertex may be
 * computed E too low, and must be 2E above the bound; a fourth E keeps that strict.
 */
static inline double lifting_event(double error, double rough_bound, double allowance)
{
    return rough_bound + allowance + 4 * error;
}

/* These two only steer the work: no result rests on them. */

/*
 * The allowance that each of two edges may have. Together they leave 8E of the slack: E for the
 * rough leash in it, 3E for the inner radius and 2E for that interval's own error, with 2E over.
 */
static inline double share_of_slack(double error, double slack)
{
    return slack / 2 - 4 * error;
}

/*
 * Is the exact test for weight 0 worth making? On a straight edge a vertex is matched to a place
 * that it or an earlier one was put at, which is off by E, by a leash that is off by E; twice that
 * is let through.
 */
static inline bool may_be_straight(double error, double rough_leash)
{
    return rough_leash <= 4 * error;
}

#endif
