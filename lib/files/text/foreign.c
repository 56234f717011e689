#include "files/text/foreign.h"

/* The head, without any byte-order mark, blank lines and comments at its start. */
static Slice text_of(Slice head)
{
    head.length = head.length < FILE_HEAD ? head.length : FILE_HEAD;
    while (head = fr_trim(head), fr_has_prefix(head, "#"))
        fr_cut(&head, '\n');
    return head;
}

/* "$GPRMC," and its like, which a log may start in the middle of, or after a maker's own. */
static bool is_nmea(Slice text)
{
    for (int others = 0; others < 2 && text.length;) {
        Slice line = fr_trim(fr_cut(&text, '\n'));
        const Slice sentence = fr_cut(&line, ',');
        if (sentence.length == 6 && fr_has_prefix(sentence, "$gp $gn $gl $ga $gb $bd $ii"))
            return true;
        others += !fr_has_prefix(sentence, "$p");
    }
    return false;
}

static bool is_igc(Slice text)
{
    return text.length && text.at[0] == 'A' && fr_cut(&text, '\n').length >= 4 &&
           fr_has_prefix(text, "hf ho hp") && fr_contains(text, "dte");
}

static bool is_ozi_route(Slice text)
{
    const Slice title = fr_cut(&text, '\n');
    return fr_has_prefix(title, "oziexplorer") && fr_contains(title, "route");
}

static bool is_zip(Slice text)
{
    return fr_has_prefix(text, "pk\3\4");
}

static bool is_json(Slice text)
{
    return fr_has_prefix(text, "{ [");
}

static bool is_encoded(Slice text)
{
    return fr_foreign_encoding(text).name[0] != '\0';
}

typedef struct {
    const char *prefix;
    bool (*matches)(Slice text);
    const char *advice; /* NULL if a reader gives it */
} ForeignKind;

/* GPSBabel drops NMEA that has no date, and makes a track of each of IGC's two heights. */
static const ForeignKind kinds[] = {
    {"nmea:", is_nmea,
     "an NMEA log; read it with -F 'nmea: gpsbabel -i nmea,date=19700101 -f - -o gpx -F -'"},
    {"igc:", is_igc,
     "an IGC flight log; read it with -F 'igc: gpsbabel -i igc -f - -x nuketypes,routes -x "
     "track,merge -o gpx -F -'"},
    {"ozi:", is_ozi_route,
     "an OziExplorer route; read it with -F 'ozi: echo route_id,lat,lon; grep ^W, | cut -d, "
     "-f2,6,7'"},
    {"zip:", is_zip, NULL},
    {"json:", is_json, NULL},
    {"encoded:", is_encoded, NULL},
};

enum { KINDS = sizeof kinds / sizeof *kinds };

const char *fr_foreign_format(Slice head)
{
    for (size_t i = 0; i < KINDS; i++)
        if (kinds[i].advice && kinds[i].matches(text_of(head)))
            return kinds[i].advice;
    return NULL;
}

static const ForeignKind *kind_of(const char *command)
{
    for (size_t i = 0; i < KINDS; i++)
        if (fr_has_prefix(fr_slice(command), kinds[i].prefix))
            return &kinds[i];
    return NULL;
}

bool fr_command_is_confined(const char *command)
{
    return kind_of(command) != NULL;
}

const char *fr_confined_command(const char *command, Slice head)
{
    const ForeignKind *kind = kind_of(command);
    if (!kind || !kind->matches(text_of(head)))
        return NULL;
    command += strlen(kind->prefix);
    return command + strspn(command, " ");
}

XmlEncoding fr_foreign_encoding(Slice head)
{
    XmlEncoding encoding = {""};
    Slice rest = text_of(head);
    rest = fr_cut(&rest, '>');
    if (!fr_has_prefix(rest, "<?xml"))
        return encoding;
    while (rest.length && !fr_strip_prefix(&rest, "encoding"))
        rest = fr_after(rest, 1);
    while (rest.length && !fr_is_letter(rest.at[0]))
        rest = fr_after(rest, 1);
    size_t length = 0;
    while (length < rest.length && length + 1 < sizeof encoding.name &&
           (fr_is_letter(rest.at[length]) || fr_is_digit(rest.at[length]) ||
            fr_has_prefix(fr_after(rest, length), "- _")))
        length++;
    rest.length = length;
    if (!fr_has_prefix(rest, "utf") &&
        !fr_is_among(rest, "us-ascii ascii iso-8859-1 latin1 windows-1252 cp1252"))
        memcpy(encoding.name, rest.at, length);
    return encoding;
}
