#include "support/noise.h"

#include "support/check.h"

#include <math.h>

double random_fraction(void)
{
    return ldexp((double)(random_bits() >> 12) + 0.5, -52);
}

double random_spread(double radius)
{
    return radius * (2 * random_fraction() - 1);
}

/* By Box and Muller. */
double random_normal(double deviation)
{
    const double radius = sqrt(-2 * log(random_fraction()));
    return deviation * radius * cos(random_spread(acos(-1)));
}

Site blurred(Site site, double deviation)
{
    site.x += random_normal(deviation);
    site.y += random_normal(deviation);
    return site;
}

Site drive_on(Drive *drive)
{
    drive->heading += random_normal(0.1);
    drive->at.x += 5 * cos(drive->heading);
    drive->at.y += 5 * sin(drive->heading);
    return drive->at;
}
