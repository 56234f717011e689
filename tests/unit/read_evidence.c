/* What the data of a table shows: which rows make a curve, their order, and which columns count. */
#include "support/check.h"
#include "support/transcript.h"

#include <string.h>

#define ASKS_FOR(column) "starts again where column " #column
#define BACKWARDS " (in: time runs backwards at 1 point..."

static void a_clock_that_starts_again_parts_tracks(void)
{
    static const char birds[] = "t,who,x,y\n1,p,0,0\n2,p,1,0\n1,q,0,1\n2,q,1,1\n";
    static const Reread cases[] = {
        {birds,
         "in:4: column 1 " ASKS_FOR(2) " 'who' changes, so the rows belong to several "
                                       "curves; give -i 2, or -i 0 to read one curve",
         PLAIN},
        {birds, "in#p: 0 0, 1 0; in#q: 0 1, 1 1", {.id_column = "2"}},
        {birds, "in: 0 0, 1 0, 0 1, 1 1" BACKWARDS, {.id_column = "0"}},
        {birds, "in:4: column 1 " ASKS_FOR(2) "...", {.order_column = "t"}},
        {"k,gps,x,y\na,1700000000,0,0\na,1700000009,0,1\nb,1700000000,1,0\nb,1700000009,1,1\n",
         "in:4: column 2 " ASKS_FOR(1) "...", PLAIN},
        {"k,vertex_index,x,y\na,0,0,0\na,1,0,1\nb,0,1,0\nb,1,1,1\n",
         "in:4: column 2 " ASKS_FOR(1) "...", PLAIN},
        /* By turns; newest first; by frames; under an ID; without a header. */
        {"t,k,x,y\n1,7,0,0\n1,8,0,1\n2,7,1,0\n2,8,1,1\n", "in:3: column 1 " ASKS_FOR(2) "...",
         PLAIN},
        {"t,k,x,y\n9,a,0,0\n8,a,0,1\n7,a,0,1\n9,b,1,0\n8,b,1,1\n",
         "in:3: column 1 " ASKS_FOR(2) "...", PLAIN},
        {"frame,k,x,y\n1,7,0,0\n2,7,0,1\n1,9,1,0\n2,9,1,1\n", "in:4: column 1 " ASKS_FOR(2) "...",
         PLAIN},
        {"trip,t,run,x,y\n1,1,a,0,0\n1,2,a,0,1\n1,1,b,1,0\n1,2,b,1,1\n",
         "in:4: column 2 " ASKS_FOR(3) "...", PLAIN},
        {"7 1700000000 0 0\n7 1700000009 0 1\n9 1700000001 1 0\n9 1700000002 1 1\n",
         "in:3: column 2 " ASKS_FOR(1) "...",
         {.columns = "3,4"}},
        {"at,k,x,y\n5/1/2020 9:00,a,0,0\n5/2/2020 9:00,a,0,1\n5/1/2020 9:30,b,1,0\n5/3/2020 "
         "9:00,b,1,1\n",
         "in:4: column 1 " ASKS_FOR(2) "...", PLAIN},
    };
    CHECK_REREADS(cases);
}

static void a_column_under_which_time_runs_on_parts_nothing(void)
{
    static const Reread cases[] = {
        {"t,mode,x,y\n1,walk,0,0\n2,walk,1,0\n3,bus,2,0\n4,bus,3,0\n", "in: 0 0, 1 0, 2 0, 3 0",
         PLAIN},
        {"t,mode,x,y\n1,walk,0,0\n2,walk,1,0\n2,bus,2,0\n3,bus,3,0\n", "in: 0 0, 1 0, 2 0, 3 0",
         PLAIN},
        {"t,label,x,y\n1,walk,0,0\n2,walk,1,0\n3,bus,2,0\n", "in: 0 0, 1 0, 2 0", PLAIN},
        {"t,mode_id,x,y\n1,4,0,0\n2,4,1,0\n3,5,2,0\n", "in: 0 0, 1 0, 2 0", PLAIN},
        {"t,speed,x,y\n1,4,0,0\n3,5,1,0\n2,6,2,0\n4,7,3,0\n", "in: 0 0, 1 0, 2 0, 3 0" BACKWARDS,
         PLAIN},
        {"t,ms,x,y\n1,0,0,0\n1,500,1,0\n2,0,2,0\n2,500,3,0\n", "in: 0 0, 1 0, 2 0, 3 0", PLAIN},
        {"t,k,x,y\n1,a,0,0\n2,a,1,0\n\n1,b,2,0\n2,b,3,0\n", "in#1: 0 0, 1 0; in#2: 2 0, 3 0",
         ALONE},
    };
    CHECK_REREADS(cases);
}

/* A noisy column, one step back in time at row 300, and perhaps a second track from row 6000. */
static const char *read_long_log(Text *out, bool two_tracks, size_t chunk)
{
    Text file = {0};
    fr_text_put(&file, "time,satellites,collar,x,y\n");
    for (int row = 0; row < 9000; row++) {
        const bool second = two_tracks && row >= 6000;
        fr_text_printf(&file, "%d,%d,%d,%d,1\n", row - (row == 300) * 3 - second * 2500,
                       (int)random_between(6, 9), 70 + 7 * second, row);
    }
    transcribe_file(out, (Playback){file.bytes, file.length, chunk, 0}, (ReadOptions){0});
    fr_text_free(&file);
    return fr_text_string(out);
}

static void a_restart_is_found_far_into_a_file(void)
{
    Text out = {0};
    for (size_t chunk = 0; chunk < 2000; chunk += 777) {
        CHECK(strstr(read_long_log(&out, true, chunk), "in:6002: column 1 " ASKS_FOR(3)));
        CHECK(strstr(read_long_log(&out, false, chunk), "backwards at 1 point, first at line 302"));
    }
    fr_text_free(&out);
}

static void a_counter_is_no_id(void)
{
    static const Reread cases[] = {
        {"X,Y,route_fid,route_point_id\n1,2,0,0\n3,4,0,1\n5,6,1,0\n", "in#0: 1 2, 3 4; in#1: 5 6",
         PLAIN},
        {"trip,stop_id,x,y\na,1,1,2\na,2,3,4\nb,1,5,6\nb,2,7,8\n", "in#a: 1 2, 3 4; in#b: 5 6, 7 8",
         PLAIN},
        {"bird,id,x,y\na,1,1,2\na,2,3,4\nb,1,5,6\nb,2,7,8\n", "in:4: column 2 " ASKS_FOR(1) "...",
         PLAIN},
        {"id,t,x,y\n1,5,1,2\n2,6,3,4\n1,5,5,6\n2,6,7,8\n", "in: 1 2, 3 4, 5 6, 7 8" BACKWARDS,
         PLAIN},
        /* Curves that take turns look the same, but for the clock. */
        {"id,t,x,y\n1,5,1,2\n2,5,3,4\n1,6,5,6\n2,6,7,8\n", "in#1: 1 2, 5 6; in#2: 3 4, 7 8", PLAIN},
        {"id,x,y\n1,1,2\n2,3,4\n1,5,6\n2,7,8\n", "in#1: 1 2, 5 6; in#2: 3 4, 7 8", PLAIN},
    };
    CHECK_REREADS(cases);
}

static void rows_of_lines_get_names_of_their_own(void)
{
    static const Reread cases[] = {
        {"id,user_id,g\n0,1,LINESTRING(1 2)\n1,1,LINESTRING(3 4)\n", "in#0: 1 2; in#1: 3 4", PLAIN},
        {"id,user_id,g\n0,5,LINESTRING(1 2)\n1,6,LINESTRING(3 4)\n", "in#5: 1 2; in#6: 3 4", PLAIN},
        {"kind,street,km,g\nr,High,7,LINESTRING(1 2)\nr,Low,8,LINESTRING(3 4)\n",
         "in#High: 1 2; in#Low: 3 4", PLAIN},
        {"km,g\n7,LINESTRING(1 2)\n8,LINESTRING(3 4)\n", "in#1: 1 2; in#2: 3 4", PLAIN},
        {"name,g\na,\"LINESTRING (0.5 1.5, 2.5 3.5, 4.5 5.5)\"\n", "in: 5e-1 1.5, 2.5 3.5, 4.5 5.5",
         PLAIN},
        {"\"LINESTRING (1 2,3 4,5 6)\",a\n\"LINESTRING (7 8)\",b\n",
         "in#a: 1 2, 3 4, 5 6; in#b: 7 8", PLAIN},
        {"x,y,zone\n1,2,\"POLYGON((0 0,1 1,0 0))\"\n", "in: 1 2", PLAIN},
        {"name,zone\na,\"POLYGON((0 0,1 1,0 0))\"\nb,\"POLYGON((2 2))\"\n",
         "in#a: 0 0, 1 1, 0 0; in#b: 2 2", PLAIN},
    };
    CHECK_REREADS(cases);
}

static void order(void)
{
    static const char shapes[] = "shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence\n"
                                 "a,1,1,10\nb,5,5,1\na,2,2,9\na,3,3,100\n";
    static const char dated[] = "date,time,x,y\n2024-01-02,09:00,1,1\n2024-01-01,10:00,2,2\n";
    static const Reread cases[] = {
        {shapes, "in#a@: 2 2, 1 1, 3 3; in#b@: 5 5", POINTS},
        {shapes, "in#a@: 1 1, 2 2, 3 3; in#b@: 5 5", {.order_column = "0", .keep_points = true}},
        {"t,x,y\n2,1,1\n1,2,2\n",
         "in: 1 1, 2 2 (in: time runs backwards at 1 point, first at line 3; "
         "the file's order stands, and -o time sorts)",
         PLAIN},
        {"t,x,y\n2,1,1\n1,2,2\n", "in: 2 2, 1 1", {.order_column = "time"}},
        {"t,x,y\n2,1,1\n1,2,2\n", "in: 1 1, 2 2", {.order_column = "0"}},
        {"k,x,y\n1,1,1\n-1.5,2,2\n1.0,3,3\n-1.25,4,4\n",
         "in: 2 2, 4 4, 1 1, 3 3",
         {.order_column = "k"}},
        {"1700000000000000002 1 1\n1700000000000000001 2 2\n",
         "in: 2 2, 1 1",
         {.order_column = "1"}},
        {"k,x,y\n2024-01-01T10:00Z,1,1\n2024-01-01T11:00+02:00,2,2\n",
         "in: 2 2, 1 1",
         {.order_column = "1"}},
        {dated, "in: 2 2, 1 1", {.order_column = "time"}},
        {dated, "in: 2 2, 1 1", {.order_column = "2"}},
        {"2 2\n1 1\n",
         "in: 2 2, 1 1",
         {.id_column = "trip", .order_column = "time", .columns_optional = true}},
        {"k,x,y\n2,2,2\n1,1,1\n",
         "in: 1 1, 2 2",
         {.id_column = "trip", .order_column = "k", .columns_optional = true}},
        {"k,x,y\n1,1,1\nsoon,2,2\n",
         "in:3: 'soon' in column 1 is neither a number nor...",
         {.order_column = "k"}},
        {"k,x,y\n01/02/2024,1,1\n02/01/2024,2,2\n",
         "in: -o cannot sort by column 1: the date changes...",
         {.order_column = "k"}},
        {"x,y\n1,1\n",
         "in:2: no column is named 'time'; give -o one of 'x', 'y'",
         {.order_column = "time"}},
    };
    CHECK_REREADS(cases);
}

#define NUMBERED " (in: taking the first row for a header..."
#define INDEXED " (in: leaving out column 1, which numbers the rows..."

static void numbered_headers_and_indices(void)
{
    static const Reread cases[] = {
        {"0,1\n10.5,20.5\n12.5,21.5\n", "in: 10.5 20.5, 12.5 21.5" NUMBERED, PLAIN},
        {"0,1\n0.0,1.0\n1.5,2.5\n", "in: 0 1, 1.5 2.5" NUMBERED, PLAIN},
        {"\"0\",\"1\"\n1,2\n", "in: 1 2" NUMBERED, PLAIN},
        {"0;1\n500;600\n502;601\n504;601\n", "in: 500 600, 502 601, 504 601" NUMBERED, PLAIN},
        {"0,1\n0.5,1.5\n1.5,2.5\n",
         "in: 0 1, 5e-1 1.5, 1.5 2.5 (in: taking the first row for a point...", PLAIN},
        {"0\n10.5\n11.0\n", "in: 0, 10.5, 11 (in: taking the first row for a point...", PLAIN},
        {"0.0,1\n10.5,20.5\n12.5,21.5\n", "in: 0 1, 10.5 20.5, 12.5 21.5", PLAIN},
        {"0,1\n10,1\n", "in: 0 1, 10 1", PLAIN},
        {"0 1\n10.5 20.5\n12.5 21.5\n", "in: 0 1, 10.5 20.5, 12.5 21.5", PLAIN},
        {",speed\n0,1.5\n1,4.5\n", "in: 1.5, 4.5" INDEXED, PLAIN},
        {",0\n0,1.5\n1,4.5\n", "in: 1.5, 4.5" INDEXED, PLAIN},
        {"Unnamed: 0,a,b\n0,1,2\n", "in: 1 2" INDEXED, PLAIN},
        {",speed\n0.5,1.5\n", "in: 5e-1 1.5 (in: taking column 1 as a coordinate...", PLAIN},
        {"\"V1\" \"V2\"\n\"1\" 5 6\n\"2\" 7 8\n", "in: 5 6, 7 8" INDEXED, PLAIN},
        {"V1 V2\n1 5 6\n2 7 8\n", "in: 5 6, 7 8" INDEXED, PLAIN},
        {"y x\n1 6 5\n2 8 7\n", "in: 5 6, 7 8", PLAIN},
        {"My walk\n1 5 6\n", "in: 1 5 6 (in: taking all 3 columns...", PLAIN},
    };
    CHECK_REREADS(cases);
}

#define CLOCK(column, advice) \
    "in:1: column " #column   \
    " looks like a clock or an id; choose the coordinates with -c, such as " advice "..."

static void advice_leads_to_the_coordinates(void)
{
    static const Reread cases[] = {
        {"500100.5 4200100.5 36000\n500200.5 4200100.5 36030\n", CLOCK(3, "-c 1,2,"), PLAIN},
        {"500100.5 4200100.5 36\n500200.5 4200100.5 37\n", "in: 500100.5 4200100.5 36,...", PLAIN},
        {"1 .5 .7 10\n1 .2 .1 20\n2 .6 .3 30\n2 .4 .9 40\n", CLOCK(1, "-c 2,3 (and -i 1 if"),
         PLAIN},
        {"1 1700000000 .5 .7\n1 1700000001 .2 .1\n1 1700000002 .6 .3\n1 1700000003 .4 .9\n",
         CLOCK(1, "-c 3,4,"), PLAIN},
        {"1500000000.1 1 2 3 0 0.6 0 0.8\n", CLOCK(1, "-c 2-4 for the positions"), PLAIN},
        {"1 0 0 5 0 1 0 6 0 0 1 7\n",
         "in: 1 0 0 5 0 1 0 6 0 0 1 7 (in: taking all 12 columns as "
         "coordinates; if these are poses, -c 4,8,12...",
         PLAIN},
        {"at,n\n\"50.1,8.2\",1\n",
         "in:2: '50.1,8.2' in column 1 is not a number; it holds two numbers...",
         {.columns = "at"}},
        {"lat,lon\n596523236,95443718\n",
         "in:2: longitude 95443718 is outside -360 to 360 degrees; convert semicircles...", PLAIN},
    };
    CHECK_REREADS(cases);
}

static void names_of_coordinates(void)
{
    static const Reread cases[] = {
        {"# timestamp tx ty tz qx qy qz qw\n1.5 1 2 3 0 0 0 1\n", "in: 1 2 3", PLAIN},
        {"x,y,tz\n1,2,3\n", "in: 1 2", PLAIN},
        {"# x1 x2 x3 x4\n1700000000 2 3 4\n", "in: 1700000000 2 3 4", PLAIN},
        {"Breite;L\xe4nge\n50;10\n", NORTH_EAST " (in: taking 'Länge' and 'Breite'...", PLAIN},
        {"x,y,Breite,Länge\n1,2,3,4\n", "in: 1 2", PLAIN},
        {"no,ШИРОТА,Долгота\n1,50,10\n", NORTH_EAST, PLAIN},
        {"no,纬度,经度\n1,50,10\n", NORTH_EAST, PLAIN},
        {"no,緯度,経度\n1,50,10\n", NORTH_EAST, PLAIN},
        {"Szerokość geograficzna,Długość geograficzna\n50,10\n", NORTH_EAST, PLAIN},
        {"position_lat,position_long\n536870912,-1073741824\n",
         "in@: -90 45 (in: taking the angles as semicircles...", POINTS},
        {"position_lat,position_long\n50,10\n", NORTH_EAST, PLAIN},
        {"v,x,y\n>50,1,2\n40,3,4\n>50,5,6\n", "in: 1 2, 3 4, 5 6", PLAIN},
        {"flat,x,y\n12 #4,1,2\n7 #1,3,4 # a remark\n", "in: 1 2, 3 4", PLAIN},
    };
    CHECK_REREADS(cases);
}

#define TRANSPOSED         \
    {                      \
        .transposed = true \
    }

static void transposed(void)
{
    static const Reread cases[] = {
        {"1 2 3 4\n5 6 7 8\n", "in: 1 5, 2 6, 3 7, 4 8", TRANSPOSED},
        {"1 2 3 4\n5 6 7 8\n",
         "in: 1 2 3 4, 5 6 7 8 (in: taking all 4 columns as coordinates; give -T...", PLAIN},
        {"# a remark\nt;1;2\ny;3,5;4\nx;5;6\n", "in: 5 3.5, 6 4", TRANSPOSED},
        {",0,1\nx,1,2\ny,3,4\n", "in: 1 3, 2 4", TRANSPOSED},
        {"1,,3\n4,5,6\n", "in: 1 4, 3 6 (in: skipped 1 row with no fix)", TRANSPOSED},
        {"> a\n1 2\n3 4\n> b\n5\n6\n", "in#a: 1 3, 2 4; in#b: 5 6", TRANSPOSED},
        {"1 2 3\n4 5\n", "in:2: the row has 2 columns, but the first has 3...", TRANSPOSED},
        {"1 2\n4 x\n", "in: column 2: 'x' in column 2 is not a number...", TRANSPOSED},
    };
    CHECK_REREADS(cases);
}

static void a_transposed_row_may_have_any_width(void)
{
    enum { POINTS_IN_ROW = 70000 };
    Text file = {0}, notes = {0};
    for (int i = 1; i <= 2 * POINTS_IN_ROW; i++)
        fr_text_printf(&file, "%d%c", i, i % POINTS_IN_ROW ? ' ' : '\n');
    CurveList curves = {0};
    Error error;
    if (CHECK(read_playback(&curves, (Playback){file.bytes, file.length, 0, 0},
                            (ReadOptions)TRANSPOSED, &notes, &error)))
        CHECK(curves.at[0]->dimension == 2 && fr_curve_vertices(curves.at[0]) == POINTS_IN_ROW);
    free_curves(&curves);
    fr_text_free(&file);
    fr_text_free(&notes);
}

#define SKIPPED(count) " (in: skipped " count " with no fix)"

static void placeholders(void)
{
    static const Reread cases[] = {
        {"1 2\nnan NaN\n-nan 0\n3 4\n", "in: 1 2, 3 4" SKIPPED("2 rows"), PLAIN},
        {"lat,lon\n50,8\n91,181\n-999,-999\n50,-9999.0\n999.999,8\n51,8\n",
         "in@: 8 50, 8 51" SKIPPED("4 rows"), POINTS},
        {"mmsi,lat,lon\n1,91,181\n2,50,8\n3,50,181\n",
         "in#2@: 8 50; in#3@: 181 50" SKIPPED("1 row"), POINTS},
        {"x,y\n-999,-999\n0,0\n50,8\n50,8\n", "in: -999 -999, 0 0, 50 8, 50 8", PLAIN},
        {"lat,lon\n50,8\n0,0\n0.0,-0\n48,2\n", "in@: 8 50, 2 48" SKIPPED("2 rows"), POINTS},
        {"lat,lon\n0,0\n50,8\n50.1,8\n", "in@: 8 50, 8 50.1" SKIPPED("1 row"), POINTS},
        {"t,lat,lon\n1,1.1,1\n2,1.101,1\n3,0,0\n", "in@: 1 1.1, 1 1.101 at 1 2" SKIPPED("1 row"),
         POINTS},
        /* These really touch 0,0. */
        {"lat,lon\n0,-10\n0,0\n0,10\n", "in@: -10 0, 0 0, 10 0", POINTS},
        {"lat,lon\n0,359\n0,0\n1,1\n", "in@: 359 0, 0 0, 1 1", POINTS},
        {"lat,lon\n0,0\n0,10\n10,10\n", "in@: 0 0, 10 0, 10 10", POINTS},
        {"lat,lon\n0,0\n50,8\n", "in@: 0 0, 8 50", POINTS},
    };
    CHECK_REREADS(cases);
}

int main(void)
{
    RUN(a_clock_that_starts_again_parts_tracks);
    RUN(a_column_under_which_time_runs_on_parts_nothing);
    RUN(a_restart_is_found_far_into_a_file);
    RUN(a_counter_is_no_id);
    RUN(rows_of_lines_get_names_of_their_own);
    RUN(order);
    RUN(numbered_headers_and_indices);
    RUN(advice_leads_to_the_coordinates);
    RUN(names_of_coordinates);
    RUN(transposed);
    RUN(a_transposed_row_may_have_any_width);
    RUN(placeholders);
    return tests_finish();
}
