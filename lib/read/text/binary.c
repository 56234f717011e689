#include "read/text/binary.h"

typedef struct {
    size_t offset;
    const char *bytes;
    const char *kind;
} Signature;

static const Signature signatures[] = {
    {0, "\x1f\x8b", "compressed with gzip; pipe it through gzip -dc"},
    {4, "1AY&SY", "compressed with bzip2; pipe it through bzip2 -dc"},
    {0, "\3757zXZ", "compressed with xz; pipe it through xz -dc"},
    {0, "\x28\xb5\x2f\xfd", "compressed with zstd; pipe it through zstd -dc"},
    {0, "\xd0\xcf\x11\xe0", "an xls spreadsheet; save it as CSV"},
    {8, ".FIT", "a FIT activity; convert it with gpsbabel -i garmin_fit -f FILE -o gpx -F -"},
    {0, "PAR1\x15", "a Parquet table; export it as CSV"},
    {0, "\x93NUMPY", "a NumPy array; write it with numpy.savetxt"},
    {0, "SQLite format 3", "a GeoPackage or SQLite database; convert it with ogr2ogr -f GeoJSON"},
};

static bool holds(Slice head, size_t offset, const char *bytes)
{
    if (head.length <= offset || head.at[offset] != bytes[0])
        return false;
    const size_t length = strlen(bytes);
    return head.length - offset >= length && memcmp(head.at + offset, bytes, length) == 0;
}

/* By the name of the archive's first member. */
static const char *zip_kind(Slice head)
{
    enum { FIRST_NAME = 30 };
    const Slice name = fr_after(head, head.length < FIRST_NAME ? head.length : FIRST_NAME);
    if (fr_has_prefix(name, "[content_types] _rels/ docprops/ xl/ mimetype"))
        return "an xlsx or ods spreadsheet (a zip archive); save it as CSV";
    if (fr_contains(name, ".kml"))
        return "a KMZ file (a zip archive); pipe it through unzip -p FILE '*.kml'";
    return "a zip archive; unpack it with unzip, or if it is an xlsx spreadsheet, save it as CSV";
}

const char *fr_binary_kind(Slice head)
{
    head.length = head.length < BINARY_HEAD ? head.length : BINARY_HEAD;
    if (holds(head, 0, "PK\3\4") || holds(head, 0, "PK\5\6"))
        return zip_kind(head);
    if (holds(head, 2, "\x27\x0a") && !head.at[0] && !head.at[1])
        return "a shapefile; convert it with ogr2ogr -f GeoJSON";
    for (size_t i = 0; i < sizeof signatures / sizeof *signatures; i++)
        if (holds(head, signatures[i].offset, signatures[i].bytes))
            return signatures[i].kind;
    return NULL;
}

bool fr_looks_binary(Slice head)
{
    enum { MOST_CONTROLS = 4 };
    size_t controls = 0, zeros = 0;
    for (size_t i = 0; i < head.length && i < BINARY_HEAD; i++) {
        const unsigned char c = (unsigned char)head.at[i];
        if (c < ' ' && !fr_is_space(c))
            ++*(c ? &controls : &zeros);
    }
    /* A text may have cells padded with zeros, but none at its start. */
    return controls > MOST_CONTROLS || (zeros && (controls > 1 || head.at[0] == '\0'));
}
