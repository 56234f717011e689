/* Tables: separators, headers, numbers, several curves, and what is refused. */
#include "support/check.h"
#include "support/transcript.h"

#define TWO "in: 1.5 2, -3 4.25"

static void separators(void)
{
    static const Reread cases[] = {
        {"1.5 2\n-3 4.25\n", TWO, PLAIN},
        {"  1.5 \t 2  \n\t-3\t4.25", TWO, PLAIN},
        {"1.5\t\t2\n-3\t\t4.25\n", TWO, PLAIN},
        {"1.5\t\t2\n-3\t4.25\n", TWO, PLAIN},
        {"1.5,2\n-3, 4.25\n", TWO, PLAIN},
        {"1.5,\t2,\n-3 ,4.25,\n", TWO, PLAIN},
        {"1.5 2\n-3,4.25\n", TWO, PLAIN},
        {"1.5,2\n-3\t4.25\n", TWO, PLAIN},
        {"1.5|2\n-3|4.25\n", TWO, PLAIN},
        {"1,5;2\n-3;4,25\n", TWO, PLAIN},
        {"1,5\t2\n-3\t4,25\n", TWO, PLAIN},
        {"\"1,5\",\"2\"\n\"-3\",\"4,25\"\n", TWO, PLAIN},
        {"1,5 2,0\n-3,0 4,25\n", TWO " (in: taking the commas as decimal marks...", PLAIN},
        {"sep=;\n1,5;2\n-3;4,25\n", TWO, PLAIN},
        {"\"sep=:\"\n1.5:2\n-3:4.25\n", TWO, PLAIN},
        {"sep=;\n1,5\n", "in: 1.5", PLAIN},
        {"7\n8\n", "in: 7, 8", PLAIN},
        {"# a\n1.5 2 # b, c\n  % d\n// e\n-3 4.25\n\x1a", TWO, PLAIN},
        {"1.5,2 # b, c\n-3,4.25\n", TWO, PLAIN},
        {"```\n1.5 2\n-3 4.25\n```\n", TWO, PLAIN},
        {"t,x,y\n\"a,\n\n\"\"b\"\"\",1.5,2\n5\" nail,-3,4.25\n", TWO, PLAIN},
        {"t,x,y\n\"Big\" Ben,1.5,2\n\"open,-3,4.25\n", TWO, PLAIN},
        {"t,x,y\n\"a\nb\",1,2\nc,3,oops\n", "in:4: 'oops' in column 3...", PLAIN},
    };
    CHECK_REREADS(cases);
}

static void numbers(void)
{
    static const Reread cases[] = {
        {"+1.50 .2e1\n-3. 425E-2\n", TWO, PLAIN},
        {"1.5 2\n\xe2\x88\x92"
         "3 4.25\n",
         TWO, PLAIN},
        {"1.5,\xc2\xa0"
         "2\n\x96"
         "3,4.25\n",
         TWO, PLAIN},
        {"0.5 0\n-0.0 1200.00\n1e-400 12345678901234567890.5\n",
         "in: 5e-1 0, 0 1200, 1e-400 12345678901234567890.5", PLAIN},
        {"1,234;5,678\n", "in: 1.234 5.678", PLAIN},
        {"1,234\t5,678\n0,123\t1\n", "in: 1.234 5.678, 123e-3 1", PLAIN},
        {"1\t2\n1,234\t5,678\n", "in:2: a comma before three digits may be...", PLAIN},
        {"x,y\n\"1,234\",5\n", "in:2: a comma before three digits may be...", PLAIN},
        {"1;2\n1.000;2\n1,5;2\n", "in:3: the numbers have both points and commas...", PLAIN},
        {"1,5;2\n3;4\n1.000;2\n", "in:3: the numbers have both points and commas...", PLAIN},
        {"x;y\n1.234,5;2\n", "in:2: '1.234,5' in column 1 is not a number; write it without...",
         PLAIN},
        {"1 2\n1e401 2\n", "in:2: '1e401' in column 1 has a decimal exponent outside...", PLAIN},
        {"1 2\n3 4x\n", "in:2: '4x' in column 2 is not a number...", PLAIN},
        {"1 2\n3 0x10\n", "in:2: '0x10' in column 2 is not a number...", PLAIN},
        {"1 2\n3 1.#INF\n", "in:2: '1.#INF' in column 2 is not a number...", PLAIN},
        {"1 2\n3-4\n", "in:2: the row has 1 column, but the table has 2...", PLAIN},
        {"1 2\n3 -\n", "in:2: '-' in column 2 is not a number...", PLAIN},
        {"1 2\ninf 4\n", "in:2: 'inf' in column 1 is not a number...", PLAIN},
        {"x,y\n#DIV/0!,4\n", "in:2: '#DIV/0!' in column 1 is not a number...", PLAIN},
    };
    CHECK_REREADS(cases);
}

static void faulty_first_rows_are_no_titles(void)
{
    static const Reread cases[] = {
        {"nan nan\n1 2\n", "in: 1 2 (in: skipped 1 row with no fix)", PLAIN},
        {"-inf,inf\n1,2\n", "in:1: '-inf' in column 1...", PLAIN},
        {"one 2\n3 4\n", "in:1: 'one' in column 1...", PLAIN},
        {"1 two\n3 4\n", "in:1: 'two' in column 2...", PLAIN},
        {"1O 2O\n3 4\n", "in:1: '1O' in column 1...", PLAIN},
        {"x y\nfoo bar\n3 4\n", "in:2: 'foo' in column 1...", PLAIN},
        {"2\n1 2\n3 4\n", "in:2: the row has 2 columns, but the table has 1...", PLAIN},
        {"1 2\n3 4 5\n", "in:2: the row has 3 columns, but the table has 2...", PLAIN},
        {"1 2 3\n4 5\n", "in:2: the row has 2 columns...", {.columns = "1,2"}},
        {"x,y,t\n1,2,0\n3,4", "in:3: the row has 2 columns, but the header has 3...", PLAIN},
        {"x,y\n1,5,2,5\n", "in:2: the row has 4 columns, but the header has 2...", PLAIN},
        {"x;y\n1,5\n", "in:2: the row has 1 column...", PLAIN},
        {"1,5;2\n3,5\n", "in:2: the row has 1 column...", PLAIN},
        {"hello\n", "in:1: 'hello' in column 1...", PLAIN},
        {"", "in: is empty", PLAIN},
        {"# nothing\n\n", "in: holds no points", PLAIN},
        {"x,y\n", "in: holds no points", PLAIN},
        {"t,x,y\na,1,2\nTotal,1,2\n", "in:3: 'Total' starts a row of totals...", PLAIN},
    };
    CHECK_REREADS(cases);
}

static void headers(void)
{
    static const Reread cases[] = {
        {"Y,time,X\n2,0,1.5\n4.25,1,-3\n", TWO, PLAIN},
        {"x (m) y (m)\n1.5 2\n-3 4.25\n", TWO, PLAIN},
        {"x, y\n1.5 2\n-3 4.25\n", TWO, PLAIN},
        {"Northing [m];Easting [m]\n2;1,5\n4,25;-3\n", TWO, PLAIN},
        {"xCenter,yCenter,lonVelocity,latVelocity\n1.5,2,0,0\n-3,4.25,0,0\n", TWO, PLAIN},
        {"x,y,acc_lon,acc_lat,vel_z\n1.5,2,0,0,0\n-3,4.25,0,0,0\n", TWO, PLAIN},
        {"z,y,x\n3,2,1\n", "in: 1 2 3", PLAIN},
        {"a,b\n1.5,2\n-3,4.25\n", TWO, PLAIN},
        {"Survey 7,,\nRows,2,\n,,\ny,x,t\nm,m,s\n2,1.5,0\n4.25,-3,1\n", TWO, PLAIN},
        {"The y and x of a walk\n\n1.5 2\n-3 4.25\n", TWO, PLAIN},
        {"Walk 7\na,b\n1.5,2\n-3,4.25\n", TWO, PLAIN},
        {"# t y x\n0 2 1.5\n1 4.25 -3\n", TWO, PLAIN},
        {"# columns: y, x\n2 1.5\n4.25 -3\n", TWO, PLAIN},
        {"# y and x\n1 2 3\n", "in: 1 2 3 (in: taking all 3 columns...", PLAIN},
        {"\"y\" \"x\"\n\"1\" 2 1.5\n\"2\" 4.25 -3\n", TWO, PLAIN},
        {",0,1\n0,1.5,2\n1,-3,4.25\n", TWO, {.columns = "2,3"}},
        {",a,b\n0,1.5,2\n", "in: 1.5 2 (in: leaving out column 1, which numbers the rows...",
         PLAIN},
        {"time,a,b\n5,1.5,2\n", "in:2: column 1, named 'time', looks like a clock...", PLAIN},
        {"x,y,note,more\n1.5,2,a,\nx,y,note,more\n3,4,b,\n", "in:3: the header comes again...",
         PLAIN},
        {"t,x,y,a,b\nq,1.5,2,north,east\nq,-3,4.25,x,y\n", TWO, PLAIN},
        {"hand_x,hand_y\n1.5,2\n-3,4.25\n", TWO " (in: taking 'hand_x' and 'hand_y'...", PLAIN},
        {"x,y,x\n1,2,3\n", "in:2: 'x' and 'x' could be the same coordinate; choose with -c", PLAIN},
        {"lat,depth\n1,2\n", "in:2: the header has 'lat' but no longitude...", PLAIN},
    };
    CHECK_REREADS(cases);
}

static void chosen_columns(void)
{
    static const Reread cases[] = {
        {"1.5 2 0\n-3 4.25 1\n", TWO, {.columns = "1,2"}},
        {"1.5 2\n-3 4.25\n", TWO, {.columns = "1-2"}},
        {"2 a 1.5\n4.25 b -3\n", TWO, {.columns = "3,1"}},
        {"2020-01-01 10:00,1.5,2\n2020-01-01 10:01,-3,4.25\n", TWO, {.columns = "2-"}},
        {"1.5,2,\n-3,4.25,a note\n", TWO, {.columns = "1,2"}},
        {"1.5\t\t2\n-3\t\t4.25\n", TWO, {.columns = "1,3"}},
        {"A title\nUp,Along (m),7\n2,1.5,0\n4.25,-3,0\n", TWO, {.columns = "along, UP"}},
        {"1 2\n", "in:1: -c asks for column 3, but the table has 2", {.columns = "1-3"}},
        {"1 2\n", "in:1: no header names a column 'x'; give -c a number", {.columns = "x"}},
        {"a,b\n1,2\n", "in:2: no column is named 'c'; give -c one of 'a', 'b'", {.columns = "c"}},
        {"a,a\n1,2\n", "in:2: 2 columns are named 'a'; give -c a number", {.columns = "a"}},
        {"1 2\n", "in:1: -c chooses column 1 twice", {.columns = "1,1"}},
        {"1 2\n", "-c 0,1: not a list of columns...", {.columns = "0,1"}},
        {"1 2\n", "-c 2-1: not a list of columns...", {.columns = "2-1"}},
        {"1 2\n", "-c 1,: not a list of columns...", {.columns = "1,"}},
        {"1 2\n", "-c 1-1025: more than 1024 dimensions", {.columns = "1-1025"}},
        {"1 2\n", "-f shp: no such format...", {.format = "shp"}},
    };
    CHECK_REREADS(cases);
}

static void rows_without_a_fix(void)
{
    static const Reread cases[] = {
        {"x,y\n1.5,2\n,\nNA,7\n#N/A,#N/A\n-3,4.25\n8,\n", TWO " (in: skipped 4 rows with no fix)",
         ALONE},
        {"NA NA\n1.5 2\n-3 4.25\n", TWO " (in: skipped 1 row with no fix)", PLAIN},
        {"7,\n1.5,2\n-3,4.25\n", TWO " (in: skipped 1 row with no fix)", PLAIN},
        {"1.5\t2\n\t\n-3\t4.25\n", TWO " (in: skipped 1 row with no fix)", ALONE},
        {"x,y,z\n1,2,\n", "in: no row has all its coordinates; choose other columns with -c",
         PLAIN},
        {"n,x,y\na,1.5,2\n#7,0,0\nb,-3,4.25\n", TWO " (in: skipped 1 comment in the shape...",
         PLAIN},
    };
    CHECK_REREADS(cases);
}

static void clocks_and_ids(void)
{
    static const Reread cases[] = {
        {"0 0 0\n1 1 1\n2 0 3\n", "in: 0 0 0, 1 1 1, 2 0 3 (in: taking all 3 columns as...", PLAIN},
        {"0 0 0\n1 1 1\n", "in: 0 0 0, 1 1 1", {.columns = "1-3"}},
        {"1.5 2.5 0\n1.7 2.5 0\n1.5 2.1 0\n1.2 2.5 0\n", "in: 1.5 2.5 0,...", PLAIN},
        {"1.5 2.5 20.0\n1.7 2.5 50.0\n1.5 2.1 80.0\n1.2 2.5 95.0\n",
         "in:1: column 3 looks like a clock or an id; choose the coordinates with -c, such as "
         "-c 1,2, or -c 1-3 if it is one of them",
         PLAIN},
        {"1.5 2.5 95\n1.7 2.5 80\n1.5 2.1 50\n1.2 2.5 20\n", "in:1: column 3 looks like...", PLAIN},
        {"1700000000.5 1 2\n1700000001.5 3 4\n", "in:1: column 1 looks like...", PLAIN},
        {"7 1.5 2.5\n7 1.7 2.5\n7 1.5 2.1\n7 1.2 2.5\n", "in:1: column 1 looks like...",
         GEOGRAPHIC},
        {"1 .5 .5\n2 .1 .2\n1 .3 .4\n2 .1 .2\n1 .6 .7\n2 .1 .2\n", "in:1: column 1 looks...",
         PLAIN},
        {"0 1 1\n.1 2 1\n.2 1 1\n.3 1 1\n.4 1 1\n.5 1 1\n.6 1 1\n.7 1 1\n.8 1 1\n.9 1 1\n",
         "in:1: column 1 looks like...", PLAIN},
        {"0 0 0\n1 1 1\n2 2 2\n3 3 3\n4 4 4\n5 5 5\n6 6 6\n7 7 7\n8 8 8\n9 9 9\n", "in: 0 0 0,...",
         PLAIN},
    };
    CHECK_REREADS(cases);
}

static void curves_by_lines(void)
{
    static const Reread cases[] = {
        {"\n1 2\n3 4\n \n\n# c\n5 6\n\n", "in#1: 1 2, 3 4; in#2: 5 6", ALONE},
        {"1 2\n\n5 6\n", "in: 1 2, 5 6 (in: the blank line above line 3 parts no curves...", PLAIN},
        {"x y\n\n1 2\n\nx y\n5 6\n", "in#1: 1 2; in#2: 5 6", ALONE},
        {"> a\n1 2\n\n3 4\n>empty\n> b c \n5 6\n", "in#a: 1 2, 3 4; in#b c: 5 6", ALONE},
        {"1 2\n> a\n3 4\n>\n5 6\n> a\n7 8\n", "in#1: 1 2; in#a: 3 4; in#3: 5 6; in#a~4: 7 8",
         PLAIN},
        {">\n1\n> 1\n2\n> a~4\n3\n> a\n4\n", "in#1~: 1; in#1: 2; in#a~4: 3; in#a: 4", PLAIN},
        {"> a\nid x y\n1 1 2\n> b\nid x y\n1 3 4\n", "in#a: 1 2; in#b: 3 4", PLAIN},
        {"1 2\n\n3 4\n> a\n5 6\n", "in:4: both blank lines and '>' lines part the curves...",
         PLAIN},
        {"a 1 2\n> b\nb 3 4\n", "in:2: both '>' lines and column 1...", {.id_column = "1"}},
    };
    CHECK_REREADS(cases);
}

static void curves_by_column(void)
{
    static const char trips[] = "id,bus_id,trip_id,x,y\n1,k,a,1,2\n2,k,b,3,4\n3,k,a,5,6\n";
    static const Reread cases[] = {
        {"b 1 2\na 3 4\n\nb 5 6\n",
         "in#b: 1 2, 5 6; in#a: 3 4",
         {.id_column = "1", .only_input = true}},
        {"MMSI,name,x,y\n7,p,1,2\n8,q,3,4\n7,p,5,6\n", "in#7: 1 2, 5 6; in#8: 3 4", PLAIN},
        {"id,a,b\n1,1,2\n2,3,4\nid,a,b\n1,5,6\n", "in#1: 1 2, 5 6; in#2: 3 4", PLAIN},
        {"whaleId,x,y\n1,1,2\n1,3,4\n2,5,6\n", "in#1: 1 2, 3 4; in#2: 5 6", PLAIN},
        {"id,x,y\n1,1,2\n2,3,4\n", "in: 1 2, 3 4 (in: column 'id' differs in every row...", PLAIN},
        {"track_id,x,y\n1,1,2\n2,3,4\n", "in#1: 1 2; in#2: 3 4", PLAIN},
        {"x,y,track\n1,2,90.5\n3,4,91.0\n", "in: 1 2, 3 4", PLAIN},
        {"user_id,trip_id,x,y\nu,t,1,2\nu,t,3,4\n", "in: 1 2, 3 4", PLAIN},
        {trips,
         "in:3: the rows may belong to several curves, by 'id', 'bus_id', 'trip_id'; give -i...",
         PLAIN},
        {trips, "in#a: 1 2, 5 6; in#b: 3 4", {.id_column = "Trip ID"}},
        {trips, "in: 1 2, 3 4, 5 6", {.id_column = "0"}},
        {"name,x,y\np,1,2\np,3,4\nq,5,6\n", "in:4: the rows may belong to several curves...",
         PLAIN},
        {"trip,x,y\na,1,2\n,3,4\n", "in:3: column 1 names the curve in some rows but...", PLAIN},
        {"trip,x,y\na,NA,NA\nb,1,2\n", "in: 1 2 (in: skipped 1 row with no fix)", PLAIN},
        {"trip,x,y\n\"a\tb\nc\",1,2\n\"\"\"\x1b\xe2\x80\xa8\",3,4\nG\xf6ta \xf0\x9f\x9a\x8c,5,6\n",
         "in#a\\tb\\nc: 1 2; in#\"\\x1b?: 3 4; in#G\xc3\xb6ta \xf0\x9f\x9a\x8c: 5 6", PLAIN},
    };
    CHECK_REREADS(cases);
}

static void degrees(void)
{
    static const Reread cases[] = {
        {"10 50\n", NORTH_EAST, GEOGRAPHIC},
        {"10 50 300\n", NORTH_EAST " (in: taking the columns as longitude, latitude...",
         GEOGRAPHIC},
        {"Y;X;Z\n50;10;300\n", NORTH_EAST, GEOGRAPHIC},
        {"LAT,Lng,ele\n50,10,300\n", NORTH_EAST, PLAIN},
        {"location-long,location-lat,x,y\n10,50,1,2\n", NORTH_EAST, PLAIN},
        {"lon,lat,x,y\n10,50,1,2\n", "in: 1 2", PLANAR},
        {"Latitude (\xb0),Longitude (\xb0)\ndegrees_north,degrees_east\n50\xb0,10\xb0\n",
         NORTH_EAST, PLAIN},
        {"# lat lon\n50 10\n", NORTH_EAST, PLAIN},
        {"lat,lon,h\n50,10,\n", NORTH_EAST, {.columns = "1-3"}},
        {"lat,lon\n50,10\n", "in: 10 50", PLANAR},
        {"lat,lon\n50,10\n", "in: 50 10", {.columns = "lat,lon", .space = SPACE_PLANAR}},
        {"lat\tlon\n50,000\t10,000\n", NORTH_EAST, PLAIN},
        {"noon 50.0N 10.0e\n", NORTH_EAST, PLAIN},
        {"S 50.0,W 10.0\n", SOUTH_WEST, PLAIN},
        {"lat,lon\n50 \xc2\xb0S,350\n", SOUTH_WEST, PLAIN},
        {"lat,ns,lon,ew\n50,S,10,W\n", SOUTH_WEST, PLAIN},
        {"lat,lon,heading\n50,10,W\n", NORTH_EAST, PLAIN},
        {"lat,ns,lon,ew\n50,S,10,W\n50,,10,W\n", "in:3: the row lacks the N or S...", PLAIN},
        {"lat,lon\n50N,10E\n50E,10N\n", "in:3: the hemisphere of '10N' does not fit...", PLAIN},
        {"lat,lon\n-50S,10E\n", "in:2: '-50S' in column 1 is not a number...", PLAIN},
        {"1 2\n3N 4E\n", "in:2: the hemisphere of '3N' does not fit its column; give -g...", PLAIN},
        {"lat,lon\n50\xc2\xb0"
         "4',10\n",
         "in:2: '50\xc2\xb0"
         "4'' in column 1 is not a number; write it in decimal degrees",
         PLAIN},
        {"lat,lon\n90.5,10\n", "in:2: latitude 90.5 is outside -90 to 90 degrees; give -P...",
         PLAIN},
        {"486097 42\n", "in:1: longitude 486097 is outside -360 to 360 degrees; give -P, not -g...",
         GEOGRAPHIC},
        {"1\n", "in:1: -g needs a longitude and a latitude, not 1 column...", GEOGRAPHIC},
        {"start_lat,start_lon,end_lat,end_lon\n1,2,3,4\n",
         "in:2: 'start_lon' and 'end_lon' could...", PLAIN},
    };
    CHECK_REREADS(cases);
}

static void geometry_columns(void)
{
    static const Reread cases[] = {
        {"name,geom\na,\nb,\"LINESTRING (1 2, 3 4)\"\nc,LINESTRING EMPTY\nd,LINESTRING(5 6,7 8)\n",
         "in#b: 1 2, 3 4; in#d: 5 6, 7 8 (in: skipped 2 rows with no fix)", PLAIN},
        {"lat;lon;wkt\n1;2;SRID=4326;LINESTRING(10 50)\n", NORTH_EAST, PLAIN},
        {"p\tMULTILINESTRING((1 2),(3 4))\n", "in#p: 1 2; in#p~2: 3 4", {.id_column = "1"}},
        {"trip,geometry\na,POINT (1 2)\nb,POINT (3 4)\na,POINT (5 6)\n",
         "in#a: 1 2, 5 6; in#b: 3 4", PLAIN},
        {"trip,geometry\na,POINT (1 2)\nb,LINESTRING (3 4)\na,POINT (5 6)\n", "in: 3 4", PLAIN},
        {"a,b\nLINESTRING(1 2),LINESTRING(3 4)\n", "in:2: columns 1 and 2 both hold WKT...", PLAIN},
        {"x,y\n1,2,3,POINT(1 2),LINESTRING(3 4)\n",
         "in:2: the row has 5 columns, but the header...", PLAIN},
        {"a,b\nLINESTRING(1 2),LINESTRING(3 4)\n", "in: 3 4", {.columns = "b"}},
        {"n,wkt\n1,\"LINESTRING(1 2)\"\n2,\"LINESTRING(1 2,3\"\n", "in:3: the text ends before...",
         PLAIN},
    };
    CHECK_REREADS(cases);
}

int main(void)
{
    RUN(separators);
    RUN(numbers);
    RUN(faulty_first_rows_are_no_titles);
    RUN(headers);
    RUN(chosen_columns);
    RUN(rows_without_a_fix);
    RUN(clocks_and_ids);
    RUN(curves_by_lines);
    RUN(curves_by_column);
    RUN(degrees);
    RUN(geometry_columns);
    return tests_finish();
}
