/*
 * usage: reading FILE...
 *
 * Reads the files as the tools do, one at a time, and prints how many vertices they hold. Its time
 * is the least that any tool could take on them.
 */
#include "files/read/read.h"

#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
    unsigned long long vertices = 0;
    CurveList curves = {0};
    for (int i = 1; i < argc; i++) {
        Error error;
        if (!fr_read_curves(&curves, argv[i], &(ReadOptions){0}, &error)) {
            fprintf(stderr, "reading: %s\n", error.text);
            return 2;
        }
        while (curves.count > 0) {
            Curve *curve = curves.at[--curves.count];
            vertices += fr_curve_vertices(curve);
            fr_curve_free(curve);
        }
    }
    free(curves.at);
    printf("%llu\n", vertices);
    return fclose(stdout) == 0 ? 0 : 2;
}
