#include "files/text/words.h"

#include "files/text/unicode.h"

/* A name in lower case, without punctuation or a unit in brackets; empty if it is too long. */
typedef struct {
    char bytes[64 + UTF8_MAX_BYTES];
    size_t length;
} NameKey;

/* Where a word of a list starts with another, the longer comes first. */
static const struct {
    const char *plain; /* these may have affixes */
    const char *exact;
    const char *pose;
    const char *loose; /* these also mean a length or a width */
} axis_words[AXES] = {
    [AXIS_X] = {"x easting east", "rechtswert", "tx px", ""},
    [AXIS_Y] = {"y northing north", "hochwert", "ty py", ""},
    [AXIS_Z] = {"z", "", "tz pz", ""},
    [AXIS_LONGITUDE] = {"longitudine longitude longitud long lon lng längengrad",
                        "laengengrad geografischelänge geographischelänge lengtegraad lengdegrad "
                        "længdegrad pituusaste długośćgeograficzna zeměpisnádélka boylam bujur "
                        "kinhđộ долгота довгота 经度 經度 経度 경도 देशांतर خطالطول",
                        "", "länge laenge lengte długość délka hosszúság μήκος"},
    [AXIS_LATITUDE] = {"latitudine latitude latitud lat breitengrad",
                       "geografischebreite geographischebreite breedtegraad breddegrad leveysaste "
                       "szerokośćgeograficzna zeměpisnášířka enlem lintang vĩđộ широта 纬度 緯度 "
                       "위도 अक्षांश خطالعرض",
                       "", "breite breedte szerokość šířka szélesség πλάτος"},
};

static const char idle_prefixes[] = "location loc position pos gps gnss decimal coordinate coords "
                                    "coord point center centre wgs84 utm geo shapept";
static const char idle_suffixes[] = "degrees degree deg dd decimal wgs84 position pos coordinate "
                                    "coord center centre utm metres meters m ft px radians rad °";

static const char tracks[] = "track trajectory traj trip curve vehicle vessel ship animal "
                             "individual agent user device flight journey subject particle player";

/* The first row that fits a name gives its role. */
static const struct {
    Role role;
    const char *whole;  /* the name is one of these */
    const char *stems;  /* or one of these, and then one of the endings */
    const char *ending; /* without stems: or its last word is one of these */
} role_words[] = {
    {ROLE_INDEX, "unnamed0", NULL, ""},
    {ROLE_SEQUENCE, "shapeptsequence", NULL, ""},
    {ROLE_TIME,
     "t time timestamp datetime epoch seconds utc ts zeit zeitstempel heure hora tiempo temps "
     "tempo tijd when elapsed",
     NULL, ""},
    {ROLE_DATE, "date datum fecha", NULL, "date"},
    {ROLE_SUBSECOND, "ms msec millisecond milliseconds nsec nsecs nanosec usec subsec", NULL, ""},
    {ROLE_FRAME, "frame frameid step", NULL, ""},
    {ROLE_COUNTER, "index fid gid oid ogcfid",
     "row record event point pt node vertex seq sample fix trackseg tracksegpoint trackpoint "
     "routepoint waypoint",
     "id"},
    {ROLE_COUNTER, "idx seq sequence", "point pt vertex fix sample", "index idx seq number no"},
    {ROLE_SERIAL, "id objectid uuid", NULL, ""},
    {ROLE_TRACK, tracks, tracks, "id"},
    {ROLE_TRACK,
     "mmsi icao icao24 uid tid trackfid routefid tracknumber trackno trackname "
     "individuallocalidentifier taglocalidentifier",
     "veh path route shape line car taxi bus truck bike driver person pedestrian ped tag run "
     "session activity storm buoy drifter float",
     "id"},
    {ROLE_MODE, "label", "mode travelmode transportmode transportationmode", "id"},
    {ROLE_SERIAL, "", NULL, "id"},
    {ROLE_NAME, "name group series callsign vesselname shipname file filename", NULL, ""},
    {ROLE_SOME_TIME, "", "t time timestamp", "secs sec ms us ns s utc"},
    {ROLE_SOME_TIME, "gpstime unixtime", NULL, "time timestamp datetime"},
};

static bool is_bracket(char c)
{
    return c == '(' || c == '[';
}

/* For the capitals of Latin-1, most of Latin Extended-A, Greek and Cyrillic. */
static Character small_letter(Character letter)
{
    if ((letter >= 0x100 && letter < 0x138) || (letter >= 0x14a && letter < 0x178))
        return letter | 1;
    const bool capital = (letter >= 0xc0 && letter < 0xdf) || (letter >= 0x391 && letter < 0x3aa) ||
                         (letter >= 0x410 && letter < 0x430);
    return capital ? letter + 0x20 : letter;
}

static NameKey key_of(Slice name)
{
    NameKey key = {.length = 0};
    while (name.length && !(key.length && is_bracket(name.at[0]))) {
        if (key.length >= sizeof key.bytes - UTF8_MAX_BYTES)
            return (NameKey){.length = 0};
        if ((unsigned char)name.at[0] >= 0x80) {
            key.length +=
                fr_put_utf8(key.bytes + key.length, small_letter(fr_next_character(&name)));
            continue;
        }
        if (fr_is_in_word(name.at[0]))
            key.bytes[key.length++] = fr_lower(name.at[0]);
        name = fr_after(name, 1);
    }
    return key;
}

static Slice key_text(const NameKey *key)
{
    return (Slice){key->bytes, key->length};
}

/* The name's last word, which starts after punctuation or at a capital after a small letter. */
static Slice last_word(Slice name)
{
    size_t start = name.length;
    while (start > 0 && fr_is_in_word(name.at[start - 1])) {
        const char first = name.at[--start];
        if (start > 0 && first != fr_lower(first) && name.at[start - 1] >= 'a')
            break;
    }
    return fr_after(name, start);
}

static bool fits_closely(Slice key, const char *names)
{
    while (!fr_has_prefix(key, names) && fr_strip_prefix(&key, idle_prefixes)) {
    }
    if (!fr_strip_prefix(&key, names))
        return false;
    while (key.length && fr_strip_suffix(&key, idle_suffixes)) {
    }
    return key.length == 0;
}

static NameFit inexact_fit(Slice name, Slice key, NamedAxis axis)
{
    const char *names = axis_words[axis].plain;
    if (fr_is_among(key, axis_words[axis].exact))
        return FIT_EXACT;
    if (fits_closely(key, names))
        return FIT_CLOSE;
    if (fr_is_among(key, axis_words[axis].pose))
        return FIT_POSE;
    const bool spelt_out = axis >= AXIS_LONGITUDE &&
                           fr_contains(key, axis == AXIS_LATITUDE ? "latitude" : "longitude") &&
                           !fr_contains(key, "tudinal");
    return spelt_out || fr_is_among(last_word(name), names) ||
                   fr_is_among(key, axis_words[axis].loose)
               ? FIT_LOOSE
               : FIT_NONE;
}

static Role role_of(Slice name, Slice key)
{
    const Slice last = last_word(name);
    for (size_t i = 0; i < sizeof role_words / sizeof *role_words; i++) {
        const char *stems = role_words[i].stems, *ending = role_words[i].ending;
        Slice stem = key;
        if (fr_is_among(key, role_words[i].whole) ||
            (stems ? fr_strip_suffix(&stem, ending) && fr_is_among(stem, stems)
                   : fr_is_among(last, ending)))
            return role_words[i].role;
    }
    return name.length ? ROLE_NONE : ROLE_INDEX;
}

Meaning fr_meaning_of(Slice name)
{
    const NameKey key = key_of(name);
    Meaning meaning = {ROLE_AXIS, {FIT_NONE}};
    for (NamedAxis axis = 0; axis < AXES; axis++)
        if (fr_is_among(key_text(&key), axis_words[axis].plain)) {
            meaning.fit[axis] = FIT_EXACT;
            return meaning;
        }
    meaning.role = role_of(name, key_text(&key));
    for (NamedAxis axis = 0; meaning.role == ROLE_NONE && axis < AXES; axis++)
        meaning.fit[axis] = inexact_fit(name, key_text(&key), axis);
    for (NamedAxis axis = 0; axis < AXES; axis++)
        if (meaning.fit[axis])
            meaning.role = ROLE_AXIS;
    return meaning;
}

/* The receiver's own height is the one that comes with each fix. */
NameFit fr_height_fit(Slice name)
{
    const NameKey key = key_of(name);
    Slice text = key_text(&key);
    const bool of_receiver = fr_strip_prefix(&text, "gps enhanced");
    if (fits_closely(text, "elevation elev ele altitude alt heightabovemsl height höhe hoehe"))
        return of_receiver ? FIT_EXACT : FIT_CLOSE;
    return fr_is_word(text, "z") || (fr_contains(name, ".") &&
                                     fr_is_among(last_word(name), "elevation altitude gpsaltitude"))
               ? FIT_LOOSE
               : FIT_NONE;
}

bool fr_may_name_semicircles(Slice name)
{
    const NameKey key = key_of(name);
    return fr_is_among(key_text(&key), "positionlat positionlong") ||
           fr_contains(name, "semicircle");
}

bool fr_names_alike(Slice a, Slice b)
{
    const NameKey key_a = key_of(a), key_b = key_of(b);
    return key_a.length && fr_same(key_text(&key_a), key_text(&key_b));
}
