/* Random doubles and points for generated curves. They draw on random_bits(). */
#ifndef FR_TESTS_NOISE_H
#define FR_TESTS_NOISE_H

typedef struct {
    double x;
    double y;
} Site;

/* Uniform, strictly between 0 and 1. */
double random_fraction(void);

/* Uniform, between -radius and radius. */
double random_spread(double radius);

/* Normal, around 0. */
double random_normal(double deviation);

/* The site with normal noise in each coordinate. */
Site blurred(Site site, double deviation);

/* A vehicle on a winding road. */
typedef struct {
    Site at;
    double heading;
} Drive;

/* Turns a little at random, and goes 5 further. */
Site drive_on(Drive *drive);

#endif
