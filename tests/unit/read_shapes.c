/* JSON, polylines, rings, joined parts, reference systems, and formats that are only named. */
#include "support/check.h"
#include "support/transcript.h"

#define LINE(array) "{\"type\":\"LineString\",\"coordinates\":" array "}"
#define POINT(position, properties)                                            \
    "{\"properties\":{" properties "},\"geometry\":{\"coordinates\":" position \
    ",\"type\":\"Point\"}}"
#define SYSTEM(name, array) \
    "{\"crs\":{\"properties\":{\"name\":\"" name "\"}},\"geometry\":" LINE(array) "}"
#define NO_FIX " (in: skipped 1 row with no fix)"

static void arrays_of_points(void)
{
    static const Reread cases[] = {
        {"[[1,2],[3.5,4]]", "in: 1 2, 3.5 4", PLAIN},
        {"[[10,50]]", NORTH_EAST, GEOGRAPHIC},
        {"[[1,2,7],[NaN,0,8],[3,4,9]]", "in: 1 2, 3 4" NO_FIX, {.columns = "1,2"}},
        {"[[1,2,3],[4,5,6]]", "in: 1 4, 2 5, 3 6", {.transposed = true}},
        {"[[[1,2],[3,4]],[[5,6]]]", "in#1: 1 2, 3 4; in#2: 5 6", PLAIN},
        {"{\"out\":[[1,2],[3,4]],\"bbox\":[[0,0],[9,9]],\"back\":[[5,6]]}",
         "in#out: 1 2, 3 4; in#back: 5 6", PLAIN},
        {"[{\"path\":[[1,2]],\"name\":\"a\",\"x\":9,\"y\":9},{\"id\":7,\"path\":[[3,4]]}]",
         "in#a: 1 2; in#7: 3 4", PLAIN},
        {"[[1,2],[3]]", "in: item 2: the row has 1 column...", PLAIN},
        {"[[1,2],[3,4", "in:1: the text ends before...", PLAIN},
        {"{\"size\":[1,2],\"ok\":true}", "in: holds no LineString, polygon or array of points",
         PLAIN},
    };
    CHECK_REREADS(cases);
}

static void arrays_of_objects(void)
{
    static const Reread cases[] = {
        {"[{\"lat\":50,\"lon\":8},{\"lon\":\"9\",\"lat\":51,\"note\":\"a\\t\\\"b\"},{\"lat\":null},"
         "{}]",
         "in@: 8 50, 9 51 (in: skipped 2 rows with no fix)", POINTS},
        {"{\"y\":2,\"x\":1}\n{\"y\":4,\"x\":3}\n", "in: 1 2, 3 4", PLAIN},
        {"{\"data\":[{\"coords\":{\"latitude\":50,\"longitude\":8},\"time\":5},{\"time\":6,"
         "\"coords\":{\"latitude\":51,\"longitude\":9}}]}",
         "in@: 8 50, 9 51 at 5 6", POINTS},
        {"{\"coordinates\":[{\"lat\":50,\"lng\":8},{\"lat\":51,\"lng\":9}]}", "in@: 8 50, 9 51",
         POINTS},
        {"[{\"trip\":\"a\",\"x\":1,\"y\":2},{\"trip\":\"b\",\"x\":3,\"y\":4},{\"trip\":\"a\",\"x\":"
         "5,\"y\":6}]",
         "in#a: 1 2, 5 6; in#b: 3 4", PLAIN},
        {"[{\"k\":2,\"x\":1,\"y\":2},{\"k\":1,\"x\":3,\"y\":4}]",
         "in: 3 4, 1 2",
         {.order_column = "k"}},
        {"{\"centre\":{\"lat\":50,\"lon\":8},\"zoom\":3}", "in: holds no LineString...", PLAIN},
    };
    CHECK_REREADS(cases);
}

static void lists_in_cells(void)
{
    static const Reread cases[] = {
        {"trip,path\na,\"[[1,2],[3,4]]\"\nb,[]\nc,\"[(5, 6), (nan, 1)]\"\n",
         "in#a: 1 2, 3 4; in#c: 5 6 (in: skipped 2 rows with no fix)", PLAIN},
        {"n;path\n1;[[10, 50]]\n", NORTH_EAST, GEOGRAPHIC},
        {"path\n\"[{\"\"lat\"\":50,\"\"lon\"\":10,\"\"s\"\":\"\"\"\"}]\"\n", NORTH_EAST, PLAIN},
        {"path\n\"[{'y': 2, 'x': 1}]\"\n", "in: 1 2", PLAIN},
        {"x,y,box\n1,2,\"[[3,4],[5,6]]\"\n", "in: 1 2", PLAIN},
        {"n,path\n1,\"[[1,2],[3\"\n", "in:2: the text ends before...", PLAIN},
    };
    CHECK_REREADS(cases);
}

static void geojson_without_lines(void)
{
    static const Reread cases[] = {
        {"{\"features\":[" POINT("[8,50]", "\"lat\":1") "," POINT("[9,51,3]", "") "]}",
         "in@: 8 50, 9 51", POINTS},
        {"[" POINT("[8,50]", "\"track_fid\":0") "," POINT("[9,51]", "\"track_fid\":1") "]",
         "in#0@: 8 50; in#1@: 9 51", POINTS},
        {"[" POINT("[8,50]", "") "," LINE("[[1,2]]") "," POINT("[9,51]", "") "]", "in: 1 2",
         PLANAR},
        {"{\"type\":\"MultiPoint\",\"coordinates\":[[1,2],[3,4]]}", "in: 1 2, 3 4", PLANAR},
    };
    CHECK_REREADS(cases);
}

static void foreign_members(void)
{
    static const Reread cases[] = {
        {"{\"routes\":[{\"legs\":[{\"steps\":[{\"geometry\":" LINE(
             "[[9,9]]") "}]}],\"geometry\":" LINE("[[1,2]]") "},"
                                                             "{\"geometry\":" LINE(
                                                                 "[[3,4]]") "}],\"waypoints\":[{"
                                                                            "\"lat\":1,\"lon\":1},{"
                                                                            "\"lat\":2,\"lon\":2}]"
                                                                            "}",
         "in#1: 1 2; in#2: 3 4", PLANAR},
        {"{\"extent\":" LINE("[[9,9]]") ",\"c\":{\"coordinates\":[\"a\"]},\"geometry\":" LINE(
             "[[1,2]]") "}",
         "in: 1 2", PLANAR},
        {"{\"type\":\"LineString\",\"Type\":\"Point\",\"coordinates\":[[1,2]]}", "in: 1 2", PLANAR},
        {LINE("[[1,2,0,4,5],[null,null],[3,4,0,4.5,5,6]]"), "in: 1 2, 3 4" NO_FIX, PLANAR},
    };
    CHECK_REREADS(cases);
}

#define SAMPLE "_p~iF~ps|U_ulLnnqC"
#define AS(name)                              \
    {                                         \
        .format = (name), .keep_points = true \
    }

static void polylines(void)
{
    static const Reread cases[] = {
        {SAMPLE "\n\n\"_ibE_seK\\\\\\\\\"\n",
         "in#1@: -120.2 38.5, -120.95 40.7; in#2@: 2 1, 1.99985 99985e-5", AS("polyline")},
        {SAMPLE, "in@: -12.02 3.85, -12.095 4.07", AS("polyline6")},
        {"_izlhA~rlgdF", "in:1: a latitude is beyond 90 degrees; give -f polyline6...",
         AS("polyline")},
        {"_p~iF~ps|U_ulL", "in:1: '_p~iF~ps|U_ulL' is not an encoded polyline; is it cut short?",
         AS("polyline")},
        {"_p~iF12", "in:1: '_p~iF12' is not an encoded polyline", AS("polyline")},
        {"~~~~~~~~~~~~~~~~?\?", "in:1: '~~~~~~~~~~~~~~~~?\?' is not an encoded polyline",
         AS("polyline")},
        {SAMPLE "\n", "in: looks like an encoded polyline; give -f polyline...", PLAIN},
        {"{\"routes\":[{\"geometry\":\"" SAMPLE "\"}]}",
         "in: holds an encoded polyline; give -f polyline...", PLAIN},
        {"{\"routes\":[{\"legs\":[{\"geometry\":\"_ibE_seK\"}],\"geometry\":\"" SAMPLE "\"}]}",
         "in@: -120.2 38.5, -120.95 40.7", AS("polyline")},
    };
    CHECK_REREADS(cases);
}

#define RING(text) "<LinearRing><coordinates>" text "</coordinates></LinearRing>"

static void rings(void)
{
    static const Reread cases[] = {
        {"MULTIPOLYGON(((1 1,2 2,1 1),(9 9)),((3 3)))", "in#1: 1 1, 2 2, 1 1; in#2: 3 3", PLAIN},
        {"SRID=4326;POLYGON((0 0,180 0,500 500))\nSRID=4326;LINESTRING(10 50)",
         NORTH_EAST " (in: skipped 1 polygon)", PLAIN},
        {"POINT(1 2)\nPOLYGON((9 9))\nPOINT(3 4)", "in: 1 2, 3 4 (in: skipped 1 polygon)", PLAIN},
        {"{\"coordinates\":[[[[1,1],[2,2]],[[9,9]]],[[[3,3]]]],\"type\":\"MultiPolygon\"}",
         "in#1: 1 1, 2 2; in#2: 3 3", PLANAR},
        {"[" POINT("[9,9]", "") ",{\"type\":\"Polygon\",\"coordinates\":[[[1,1]],[[9,9]]]}]",
         "in: 1 1", PLANAR},
        {"<kml><Polygon><innerBoundaryIs>" RING("9,9") "</innerBoundaryIs><outerBoundaryIs>" RING(
             "1,1 2,2") "</outerBoundaryIs></Polygon></kml>",
         "in: 1 1, 2 2", PLANAR},
        {"LINESTRING EMPTY", "in: holds no LINESTRING, POLYGON or POINT; its lines are empty",
         PLAIN},
        {"LINESTRING(1 2,nan nan,3 4)", "in: 1 2, 3 4" NO_FIX, PLAIN},
    };
    CHECK_REREADS(cases);
}

static void joined_parts(void)
{
    static const Reread cases[] = {
        {"MULTILINESTRING((1 2),(3 4))\nLINESTRING(5 6)", "in: 1 2, 3 4, 5 6", {.join = true}},
        {"trip,t,x,y\na,2,1,2\nb,0,3,4\na,1,5,6\n",
         "in: 5 6, 1 2, 3 4 at 1 2 0",
         {.join = true, .order_column = "t", .keep_points = true}},
        {"1 2\n\n3 4\n", "in: 1 2, 3 4", {.join = true, .only_input = true}},
        {"LINESTRING(1 2)\nLINESTRING(3 4 5)",
         "in: -J cannot join curves that differ...",
         {.join = true}},
    };
    CHECK_REREADS(cases);
}

static void reference_systems(void)
{
    static const Reread cases[] = {
        {"SRID=3819;LINESTRING(10 50)", NORTH_EAST, PLAIN},
        {"SRID=9755;LINESTRING(10 50)", NORTH_EAST, PLAIN},
        {"SRID=9518;LINESTRING(10 50)", NORTH_EAST, PLAIN},
        {"SRID=20043;LINESTRING(10 50)", NORTH_EAST, PLAIN},
        {"SRID=0;LINESTRING(10 50)", "in: 10 50", PLAIN},
        {"SRID=4087;LINESTRING(10 50)", "in: 10 50", PLAIN},
        {"SRID=4978;LINESTRING(10 50 7)", "in: 10 50 7", PLAIN},
        {"SRID=4807;LINESTRING(10 50)", "in:1: EPSG:4807 has its angles in grads...", PLAIN},
        {SYSTEM("urn:ogc:def:crs,crs:EPSG::4326,crs:EPSG::5773", "[[10,50]]"), NORTH_EAST, PLAIN},
        {SYSTEM("EPSG:25832+4326", "[[10,50]]"), "in: 10 50", PLAIN},
        {SYSTEM("+proj=utm +zone=32 +datum=WGS84", "[[10,50]]"), "in: 10 50", PLAIN},
        {SYSTEM("EPSG:3857", "[[1,2,3]]"),
         "in: 1 2 (in: leaving out the third coordinate; -c 1-3...", PLAIN},
        {SYSTEM("EPSG:3857", "[[1,2,3]]"), "in: 1 2 3", {.columns = "1-3"}},
        {SYSTEM("EPSG:3857", "[[1,2,3]]"), "in: 1 2", {.columns = "1,2"}},
        {"OziExplorer Track Point File Version 2.1\nTokyo\n50.0,10.0,0\n",
         NORTH_EAST " (in: the datum is 'Tokyo'...", PLAIN},
        {"lon,lat\n0,0\n179.5,0\n",
         "in:3: this point is antipodal to the one before, or nearly so...", PLAIN},
    };
    CHECK_REREADS(cases);
}

#define DECLARED(encoding, name)                                         \
    "<?xml version='1.0' encoding='" encoding "'?><gpx><rte><name>" name \
    "</name><rtept lon='10' lat='50'/></rte></gpx>"

static void encodings_that_garble_names(void)
{
    Text out = {0};
    CHECK_TEXT(transcribe_string(&out, DECLARED("KOI8-R", "\xf5\xd4")), NORTH_EAST
               " (in: the encoding KOI8-R is not decoded, so the names of the curves are "
               "garbled; read the file with -F 'encoded: iconv -f KOI8-R -t UTF-8')");
    CHECK_TEXT(transcribe_string(&out, DECLARED("KOI8-R", "Утро")), NORTH_EAST);
    CHECK_TEXT(transcribe_string(&out, DECLARED("ISO-8859-1", "\xf5\xd4")), NORTH_EAST);
    fr_text_free(&out);
}

static void formats_that_are_only_named(void)
{
    static const Reread cases[] = {
        {"0,E,1*07\n$GNGGA,100000,5000.0,N,00800.0,E\n",
         "in: is an NMEA log; read it with -F 'nmea: gpsbabel -i nmea...", PLAIN},
        {"AXCS001\nHFDTE010520\nB1000005000000N00800000EA0010000100\n",
         "in: is an IGC flight log...", PLAIN},
        {"OziExplorer Route File Version 1.0\nWGS 84\n", "in: is an OziExplorer route...", PLAIN},
        {"n,g\n1,0101000000000000000000F03F0000000000000040\n", "in:2: column 2 holds WKB...",
         PLAIN},
        {"{\"locations\":[{\"latitudeE7\":500000000}]}",
         "in: is a location history of Google Takeout...", PLAIN},
        {"{\"semanticSegments\":[]}", "in: is a location history of Google Takeout...", PLAIN},
        {"1 2\n", "in: is not a FIT file; leave out -f", {.format = "fit"}},
    };
    CHECK_REREADS(cases);
}

int main(void)
{
    RUN(arrays_of_points);
    RUN(arrays_of_objects);
    RUN(lists_in_cells);
    RUN(geojson_without_lines);
    RUN(foreign_members);
    RUN(polylines);
    RUN(rings);
    RUN(joined_parts);
    RUN(reference_systems);
    RUN(encodings_that_garble_names);
    RUN(formats_that_are_only_named);
    return tests_finish();
}
