/* GPX, TCX, KML, GeoJSON, WKT and PLT. Most are read as planar, to show the degrees found. */
#include "support/check.h"
#include "support/transcript.h"

#include <string.h>

#define GPX_POINT(attributes) "<gpx><trk><trkseg><trkpt " attributes "/></trkseg></trk></gpx>"
#define KML_LINE(text) "<kml><LineString><coordinates>" text "</coordinates></LineString></kml>"
#define JSON_LINE(array) "{\"type\":\"LineString\",\"coordinates\":" array "}"

static void xml_syntax(void)
{
    static const Reread cases[] = {
        {"<?xml version='1.0'?>\n<!-- <kml> -->\n<!DOCTYPE gpx [<!ENTITY a \"x>\"><!-- ' -->]>\n"
         "<g:GPX xmlns:g='u'><g:rte\n><g:rtept lon = '&#49;' LAT=\" 2&#x2e;5 \"></g:rtept "
         "></g:rte></g:GPX>",
         "in: 1 2.5", PLANAR},
        {"<gpx><rte><name> a&amp;<![CDATA[<&amp;]]]><!-- c -->&b;&#xe9;\n</name><rtept lon='1' "
         "lat='2'/></rte>"
         "</gpx>\n<gpx><rte><rtept lon='3' lat='4'/></rte></gpx>",
         "in#a&<&amp;]&b;\xc3\xa9: 1 2; in#2: 3 4", PLANAR},
        {"<!DOCTYPE gpx [<!ENTITY n '7'>]>" GPX_POINT("lon='&n;' lat='2'"),
         "in:1: '&n;' is not a number", PLANAR},
        {"<gpx>\n<trk><trkpt lon='1' lat='2'/>", "in:2: the text ends inside the element 'trk'...",
         PLANAR},
        {"<gpx><trk><trkpt lon='1' lat='2", "in:1: the text ends before a closing quote...",
         PLANAR},
        {"<gpx><trk></rte></gpx>", "in:1: the end tag 'rte' does not close 'trk'", PLANAR},
        {"<gpx><!-- open", "in:1: the text ends before the end of a comment...", PLANAR},
        {GPX_POINT("lon=1 lat=2"), "in:1: expected a value in quotes...", PLANAR},
        {"<html><body/></html>", "in:1: XML with the root element 'html' is not GPX...", PLAIN},
        {KML_LINE("1,2"), "in:1: the root element is 'kml', not 'gpx'", {.format = "GPX"}},
        {"<x>,<y>\n1,2\n", "in: 1 2", PLAIN},
    };
    CHECK_REREADS(cases);
}

static void gpx(void)
{
    static const Reread cases[] = {
        {"<gpx><metadata><name>m</name></metadata><wpt lon='9' "
         "lat='9'/><trk><name>none</name></trk>"
         "<trk><trkseg><trkpt lat='2' lon='1'><name>p</name><extensions><trkpt lat='9' lon='9'/>"
         "</extensions></trkpt></trkseg><trkseg/><trkseg><trkpt/><trkpt lat='4' lon='3'/></trkseg>"
         "<name>late</name></trk><rte><rtept lat='6' lon='5'/></rte></gpx>",
         "in#late: 1 2, 3 4; in#2: 5 6 (in: skipped 1 row with no fix)", PLANAR},
        {"<gpx><wpt lon='1' lat='2'/></gpx>", "in: holds no track or route with points...", PLAIN},
        {GPX_POINT("lon='1' lat='inf'"), "in:1: 'inf' is not a number", PLAIN},
        {GPX_POINT("lon='1' lat='91'"), "in:1: latitude 91 is outside...", PLAIN},
    };
    CHECK_REREADS(cases);
}

static void tcx(void)
{
    static const Reread cases[] = {
        {"<TrainingCenterDatabase><Activities><Activity><Id>run</Id><Lap><Track><Trackpoint/>"
         "<Trackpoint><Position><LatitudeDegrees>2</LatitudeDegrees><LongitudeDegrees>1"
         "</LongitudeDegrees></Position></Trackpoint></Track></"
         "Lap><Lap><Track><Trackpoint><Position>"
         "<LongitudeDegrees>3</LongitudeDegrees><LatitudeDegrees>4</LatitudeDegrees></Position>"
         "</Trackpoint></Track></Lap></Activity></Activities><Courses><Course><Name>plan</Name>"
         "<Lap><BeginPosition><LatitudeDegrees>9</LatitudeDegrees><LongitudeDegrees>9"
         "</LongitudeDegrees></BeginPosition></Lap><Track><Trackpoint><Position><LatitudeDegrees>6"
         "</LatitudeDegrees><LongitudeDegrees>5</LongitudeDegrees></Position></Trackpoint></Track>"
         "</Course></Courses></TrainingCenterDatabase>",
         "in#run: 1 2, 3 4; in#plan: 5 6 (in: skipped 1 row with no fix)", PLANAR},
        {"<TrainingCenterDatabase/>", "in: holds no activity or course with positions", PLAIN},
    };
    CHECK_REREADS(cases);
}

static void kml(void)
{
    static const Reread cases[] = {
        {KML_LINE("\n 1,2,9\t3, 4 , 9&#13;\n<![CDATA[5,]]>6 "), "in: 1 2, 3 4, 5 6", PLANAR},
        {"<kml><Folder><name>f</name><Placemark><name>p</"
         "name><MultiGeometry><Point><coordinates>9,9"
         "</coordinates></Point><LineString><coordinates>1,2</coordinates></LineString><Polygon>"
         "<LinearRing><coordinates>9,9 8,8</coordinates></LinearRing></Polygon><gx:Track><when/>"
         "<gx:coord> 3  4\n9 </gx:coord><gx:coord/><gx:coord>5 6</gx:coord></gx:Track>"
         "</MultiGeometry></Placemark></Folder></kml>",
         "in#p: 1 2; in#p~2: 3 4, 5 6 (in: skipped 1 row with no fix) (in: skipped 1 polygon)",
         PLANAR},
        {KML_LINE("1,2\n3\n\n4,5"), "in:2: '3' is not a longitude, a latitude and...", PLAIN},
        {KML_LINE("1,5,2,5"), "in:1: '1,5,2,5' is not a longitude...", PLAIN},
        {KML_LINE("1,x"), "in:1: 'x' is not a number", PLAIN},
    };
    CHECK_REREADS(cases);
}

static void geojson(void)
{
    static const Reread cases[] = {
        {"// made by hand\n" JSON_LINE("[ [1, 2, 0],\n [\"3\", 4e0,], ]"), "in: 1 2, 3 4", PLANAR},
        {"{\"features\":[{\"geometry\":{\"coordinates\":[[[9,9],[8,8]]],\"type\":\"Polygon\"}},"
         "{\"geometry\":{\"coordinates\":[[9,9]],\"type\":\"MultiPoint\"}},{\"geometry\":null},"
         "{\"geometry\":{\"coordinates\":[[[1,2]],[],[[3,4]]],\"type\":\"MultiLineString\"},"
         "\"id\":7,\"properties\":{\"coordinates\":[[9,9]],\"name\":\"\\u00e9\\n\\ud83d\\ude8c\"}}]"
         "}",
         "in#\xc3\xa9\\n\xf0\x9f\x9a\x8c: 1 2; in#\xc3\xa9\\n\xf0\x9f\x9a\x8c~2: 3 4 (in: skipped "
         "1 polygon)",
         PLANAR},
        {"\x1e{\"id\":\"a\",\"geometry\":" JSON_LINE(
             "[[1,2]]") "}\n"
                        "{\"properties\":{\"id\":5},\"geometry\":{\"geometries\":[" JSON_LINE(
                            "[[3,4]]") "]}}\n",
         "in#a: 1 2; in#5: 3 4", PLANAR},
        {"[" JSON_LINE("[[1,2]]") "," JSON_LINE("[[3,4]]") "]", "in#1: 1 2; in#2: 3 4", PLANAR},
        {"{\"crs\":{\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::25832\"}},"
         "\"geometry\":" JSON_LINE("[[1,2]]") "}",
         "in: 1 2", PLAIN},
        {"{\"crs\":{\"properties\":{\"name\":\"OGC:1.3:CRS84\"}},\"geometry\":" JSON_LINE(
             "[[10,50]]") "}",
         NORTH_EAST, PLAIN},
        {"{\"geometry\":" JSON_LINE("[[1,2]]") ",\"crs\":\"EPSG:3857\"}",
         "in:1: the crs 'EPSG:3857' comes after...", PLAIN},
        {"{\"type\":\"Point\",\"coordinates\":[10,50]}", NORTH_EAST, PLAIN},
        {"{\"type\":\"LineString\",\n\"coordinates\":[[1,2],[3,4", "in:2: the text ends before...",
         PLANAR},
        {"{\"coordinates\":[[1,2]]}", "in:1: a geometry has no type that GeoJSON knows", PLAIN},
        {JSON_LINE("[[1,2],[3]]"), "in:1: a position has only one number", PLAIN},
        {JSON_LINE("[[1,2,3,4,5,6]]"), "in:1: a position has more than...", PLAIN},
        {JSON_LINE("[[1,2] [3,4]]"), "in:1: expected ',' or ']'...", PLAIN},
        {JSON_LINE("[[1,2],3,4]"), "in:1: expected '['...", PLAIN},
        {JSON_LINE("[[[1,2]]]"), "in:1: the nesting of the coordinates does not fit their type",
         PLAIN},
        {JSON_LINE("[[1,true]]"), "in:1: 'true' is not a number", PLAIN},
        {"[m],[m]\n1,2\n", "in: 1 2", PLAIN},
    };
    CHECK_REREADS(cases);
}

static void wkt(void)
{
    static const Reread cases[] = {
        {"linestring ( 1 2,\n3 4 )", "in: 1 2, 3 4", PLAIN},
        {"LINESTRING Z (1 2 3)\nLINESTRINGM(1 2 NaN);\n\"LINESTRING ZM (1 2 3 4)\",LINESTRING(1 2 "
         "3)",
         "in#1: 1 2 3; in#2: 1 2; in#3: 1 2 3; in#4: 1 2 3", PLAIN},
        {"SRID=4326;LINESTRING Z(10 50 300)", NORTH_EAST, PLAIN},
        {"SRID=3857;LINESTRING(10 50)", "in: 10 50", PLAIN},
        {"LINESTRING(10 50)", NORTH_EAST, GEOGRAPHIC},
        {"GEOMETRYCOLLECTION(POINT(9 9),MULTILINESTRING((1 2),EMPTY,(3 4)),POLYGON((9 9,8 8)))",
         "in#1: 1 2; in#2: 3 4 (in: skipped 1 polygon)", PLAIN},
        {"POINT(1 2)\nPOINT(3 4)\n", "in: 1 2, 3 4", PLAIN},
        {"POINT(1 2)\nPOINT(3 4 5)\n", "in:2: this point differs from the one before...", PLAIN},
        {"POINT(9 9)\nLINESTRING(1 2)\nPOINT(9 9)\n", "in: 1 2", PLAIN},
        {"POLYGON((0 0,1 1,0 0))", "in: 0 0, 1 1, 0 0", PLAIN},
        {"LINESTRING(1 2,3 4 5)", "in:1: a point has 3 numbers where 2 are expected", PLAIN},
        {"LINESTRING(1,5 2,5)", "in:1: a point has 1 number where 2 are expected", PLAIN},
        {"LINESTRING(1 2,3 4", "in:1: the text ends before ')'; is it cut short?", PLAIN},
        {"CIRCULARSTRING(0 0,1 1,2 0)", "in:1: 'CIRCULARSTRING' may hold arcs...", PLAIN},
        {"Point (no),x,y\n1,2,3\n", "in: 2 3", PLAIN},
    };
    CHECK_REREADS(cases);
}

#define PLT_HEAD \
    "Geolife trajectory\nWGS 84\nAltitude is in Feet\nReserved 3\n0,2,255,Track,0,0,2,1\n0\n"

static void plt(void)
{
    static const Reread cases[] = {
        {PLT_HEAD "2,1,0,9,1.5,a,b\n\n4.5,3,0,9,1.6,a,b\n", "in: 1 2, 3 4.5", PLANAR},
        {"2.5,1,0\n", "in: 1 2.5", {.format = "plt", .space = SPACE_PLANAR}},
        {PLT_HEAD "2,1,0,9,1.5,a,b\n4.5,3", "in:8: 2 fields where 7 are expected...", PLAIN},
        {PLT_HEAD, "in: holds no points", PLAIN},
        {"Geolife user 7\nx,y\n1,2\n", "in: 1 2", PLAIN},
    };
    CHECK_REREADS(cases);
}

static void one_track_in_every_format(void)
{
    static const char *const files[] = {
        "lat;lon\n46,435;13,748273000\n46,5;-1\n",
        "<gpx><rte><rtept lat='46.4350' lon='13.748273'/><rtept lat='46.5' lon='-1'/></rte></gpx>",
        KML_LINE("1.3748273e1,46.435,1200 359,46.5,0"),
        JSON_LINE("[[13.74827300000000000000000001,46.435],[-1.0,46.5,7]]"),
        "SRID=4326;LINESTRING(13.748273 46.435,-1 46.5)",
        (PLT_HEAD "46.435,13.748273,0\n46.5,-1,0\n"),
        ("<TrainingCenterDatabase><Course><Trackpoint><LatitudeDegrees>46.435</LatitudeDegrees>"
         "<LongitudeDegrees>13.748273</LongitudeDegrees></Trackpoint><Trackpoint><LatitudeDegrees>"
         "46.5</LatitudeDegrees><LongitudeDegrees>-1</LongitudeDegrees></Trackpoint></Course>"
         "</TrainingCenterDatabase>")};
    Text first = {0}, out = {0};
    CHECK(strncmp(transcribe_string(&first, files[0]), "in@: ", 5) == 0);
    for (size_t i = 1; i < sizeof files / sizeof *files; i++)
        CHECK_TEXT(transcribe_string(&out, files[i]), fr_text_string(&first));
    fr_text_free(&first);
    fr_text_free(&out);
}

int main(void)
{
    RUN(xml_syntax);
    RUN(gpx);
    RUN(tcx);
    RUN(kml);
    RUN(geojson);
    RUN(wkt);
    RUN(plt);
    RUN(one_track_in_every_format);
    return tests_finish();
}
