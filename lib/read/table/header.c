#include "read/table/header.h"

/* A name in lower case, without punctuation or a unit in brackets; empty if it is too long. */
typedef struct {
    char bytes[64];
    size_t length;
} Key;

/* Where a name starts with another, the longer comes first. */
static const char *const axis_names[AXES] = {
    [AXIS_X] = "x easting east",
    [AXIS_Y] = "y northing north",
    [AXIS_Z] = "z",
    [AXIS_LONGITUDE] =
        "longitudine longitude longitud long lon lng l\xc3\xa4ngengrad l\xe4ngengrad",
    [AXIS_LATITUDE] = "latitudine latitude latitud lat  breitengrad",
};

static const char idle_prefixes[] = "location loc position pos gps gnss decimal coordinate coord "
                                    "point center centre wgs84 utm geo";
static const char idle_suffixes[] = "degrees degree deg dd decimal wgs84 position pos coordinate "
                                    "coord center centre utm metres meters m ft px \xc2\xb0 \xb0";

static const char track_names[] =
    "track trajectory traj trip curve vehicle vessel ship animal individual agent user device "
    "flight journey subject particle player mmsi icao icao24 uid tid trackfid tracknumber trackno "
    "trackname individuallocalidentifier taglocalidentifier";
static const char identified_things[] =
    "track trajectory traj trip curve vehicle veh vessel ship animal individual agent user device "
    "flight journey subject particle player path route shape line car taxi bus truck bike driver "
    "person pedestrian ped tag run session activity storm buoy drifter float";
static const char serial_names[] = "id objectid uuid";
static const char row_numbers[] = "fid gid oid ogcfid rowid recordid eventid pointid ptid frameid "
                                  "nodeid vertexid seqid sampleid fixid tracksegid tracksegpointid";
static const char label_names[] =
    "name label group series callsign vesselname shipname file filename";
static const char clock_names[] = "t time timestamp datetime date epoch seconds frame index step";

static bool is_bracket(char c)
{
    return c == '(' || c == '[';
}

static bool is_word_byte(char c)
{
    return fr_is_letter(c) || fr_is_digit(c) || (unsigned char)c >= 0x80;
}

static Key key_of(Slice name)
{
    Key key = {.length = 0};
    for (size_t i = 0; i < name.length && !(key.length && is_bracket(name.at[i])); i++) {
        if (key.length == sizeof key.bytes)
            return (Key){.length = 0};
        if (is_word_byte(name.at[i]))
            key.bytes[key.length++] = fr_lower(name.at[i]);
    }
    return key;
}

static Slice key_text(const Key *key)
{
    return (Slice){key->bytes, key->length};
}

/* The name's last word, which starts after punctuation or at a capital after a small letter. */
static Slice last_word(Slice name)
{
    size_t start = name.length;
    while (start > 0 && is_word_byte(name.at[start - 1])) {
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

static Fit fit_of(Slice name, Slice key, Axis axis)
{
    const char *names = axis_names[axis];
    if (fr_is_among(key, names))
        return FIT_EXACT;
    if (fits_closely(key, names))
        return FIT_CLOSE;
    const bool spelt_out = axis >= AXIS_LONGITUDE &&
                           fr_contains(key, axis == AXIS_LATITUDE ? "latitude" : "longitude") &&
                           !fr_contains(key, "tudinal");
    return spelt_out || fr_is_among(last_word(name), names) ? FIT_LOOSE : FIT_NONE;
}

Fit fr_axis_fit(Slice name, Axis axis)
{
    const Key key = key_of(name);
    return fit_of(name, key_text(&key), axis);
}

void fr_find_axes(AxisColumn found[AXES], const Row *header)
{
    for (Axis axis = 0; axis < AXES; axis++)
        found[axis] = (AxisColumn){FIT_NONE, NO_COLUMN, NO_COLUMN};
    for (size_t column = 0; column < header->filled; column++) {
        const Key key = key_of(header->cells[column]);
        for (Axis axis = 0; axis < AXES; axis++) {
            const Fit fit = fit_of(header->cells[column], key_text(&key), axis);
            if (fit > found[axis].fit)
                found[axis] = (AxisColumn){fit, column, NO_COLUMN};
            else if (fit != FIT_NONE && fit == found[axis].fit)
                found[axis].rival = column;
        }
    }
}

Identity fr_identity_of(Slice name)
{
    const Key key = key_of(name);
    Slice text = key_text(&key);
    if (fr_is_among(text, serial_names))
        return IDENTITY_SERIAL;
    if (fr_is_among(text, track_names))
        return IDENTITY_TRACK;
    if (fr_is_among(text, label_names))
        return IDENTITY_NAME;
    if (fr_is_among(text, row_numbers) || !fr_strip_suffix(&text, "id"))
        return IDENTITY_NONE;
    if (fr_is_among(text, identified_things))
        return IDENTITY_TRACK;
    return fr_is_word(last_word(name), "id") ? IDENTITY_SERIAL : IDENTITY_NONE;
}

bool fr_names_clock(Slice name)
{
    const Key key = key_of(name);
    return fr_is_among(key_text(&key), clock_names) || fr_is_among(key_text(&key), row_numbers);
}

bool fr_names_alike(Slice a, Slice b)
{
    const Key key_a = key_of(a), key_b = key_of(b);
    return key_a.length && fr_same(key_text(&key_a), key_text(&key_b));
}
