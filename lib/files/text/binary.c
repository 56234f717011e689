#include "files/text/binary.h"

#include "files/text/unicode.h"

typedef struct {
    size_t offset;
    const char *bytes;
    const char *kind;
} Signature;

static const Signature compressions[] = {
    {0, "\x1f\x8b", "gzip"},         {4, "1AY&SY", "bzip2"},
    {4, "\x17rE8P\x90", "bzip2"}, /* of an empty file */
    {0, "\3757zXZ", "xz"},           {0, "\x28\xb5\x2f\xfd", "zstd"},
    {0, "\x50\x2a\x4d\x18", "zstd"}, /* a skippable frame, with which pzstd starts */
};

static const Signature signatures[] = {
    {0, "\x04\x22\x4d\x18", "compressed with lz4; read it with -F 'lz4 -dc'"},
    {0, "\xd0\xcf\x11\xe0", "an xls spreadsheet; save it as CSV"},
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
        return "a KMZ file (a zip archive); read it with -F 'unzip -p /dev/stdin \\*.kml'";
    return "a zip archive; unpack it with unzip, or if it is an xlsx spreadsheet, save it as CSV";
}

static const char *kind_among(Slice head, const Signature *list, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (holds(head, list[i].offset, list[i].bytes))
            return list[i].kind;
    return NULL;
}

const char *fr_decompressor(Slice head)
{
    return kind_among(head, compressions, sizeof compressions / sizeof *compressions);
}

bool fr_is_fit(Slice head)
{
    return holds(head, 8, ".FIT") && (unsigned char)head.at[0] < ' ';
}

/* A byte order, and a type from 1 to 7 in it, which may have the flags of PostGIS. */
static bool is_wkb(Slice head)
{
    enum { SHORTEST = 21 };
    if (head.length < SHORTEST || (head.at[0] != 0 && head.at[0] != 1))
        return false;
    const int type = (unsigned char)head.at[head.at[0] ? 1 : 4];
    return type >= 1 && type <= 7 && !head.at[2] && !head.at[3];
}

bool fr_is_hex_wkb(Slice text)
{
    char bytes[BINARY_HEAD];
    size_t count = 0;
    fr_strip_prefix(&text, "\\x 0x");
    for (; count < sizeof bytes && text.length >= 2; text = fr_after(text, 2)) {
        const int high = fr_hex_value(text.at[0]), low = fr_hex_value(text.at[1]);
        if (high < 0 || low < 0)
            return false;
        bytes[count++] = (char)(16 * high + low);
    }
    return is_wkb((Slice){bytes, count});
}

static const char *kind_of(Slice head)
{
    if (holds(head, 0, "PK\3\4") || holds(head, 0, "PK\5\6"))
        return zip_kind(head);
    if (holds(head, 2, "\x27\x0a") && !head.at[0] && !head.at[1])
        return "a shapefile; convert it with ogr2ogr -f GeoJSON";
    if (is_wkb(head))
        return "WKB; " WKB_ADVICE;
    return kind_among(head, signatures, sizeof signatures / sizeof *signatures);
}

BinaryKind fr_binary_kind(Slice head)
{
    head.length = head.length < BINARY_HEAD ? head.length : BINARY_HEAD;
    const char *text = kind_of(head);
    return (BinaryKind){text,
                        text && strstr(text, " -F ") ? REFUSAL_NEEDS_OPTION : REFUSAL_NO_TRACK};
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
