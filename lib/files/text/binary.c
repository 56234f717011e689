#include "files/text/binary.h"

#include "files/text/unicode.h"

#define OGR_ADVICE "convert it with ogr2ogr -f GeoJSON NEW.json FILE"

typedef struct {
    size_t offset;
    const char *bytes;
    const char *kind;
} Signature;

static const Signature compressions[] = {
    {4, "1AY&SY", "bzip2"},
    {4, "\x17rE8P\x90", "bzip2"}, /* of an empty file */
    {0, "\3757zXZ", "xz"},
    {0, "\x04\x22\x4d\x18", "lz4"},
    {0, "\x28\xb5\x2f\xfd", "zstd"},
    {0, "\x50\x2a\x4d\x18", "zstd"}, /* a skippable frame, with which pzstd starts */
};

#define PICTURE "a picture, not a curve file"
#define MEDIA "a picture, a video or a sound, not a curve file"
#define DOCUMENT "a document, not a curve file"

/* Some of these would pass for text. */
static const Signature others[] = {
    {0, "\xd0\xcf\x11\xe0", "an xls spreadsheet; save it as CSV"},
    {0, "PAR1\x15", "a Parquet table; export it as CSV"},
    {0, "\x93NUMPY", "a NumPy array; write it with numpy.savetxt"},
    {0, "SQLite format 3", "a GeoPackage or SQLite database; " OGR_ADVICE},
    {0, "\xff\xd8\xff", PICTURE},
    {0, "\x89PNG\r", PICTURE},
    {0, "GIF87a", PICTURE},
    {0, "GIF89a", PICTURE},
    {8, "WEBPVP8", PICTURE},
    {8, "WAVEfmt ", MEDIA},
    {8, "AVI LIST", MEDIA},
    {0, "\x1a\x45\xdf\xa3", MEDIA},
    {0, "%PDF-", DOCUMENT},
    {0, "%!PS", DOCUMENT},
    {0, "{\\rtf", DOCUMENT},
    {1, "\5\x16\7", "the attributes that macOS keeps beside a file"},
    {0, "7z\xbc\xaf", "a 7z archive; unpack it"},
    {0, "Rar!\x1a", "a RAR archive; unpack it"},
    {0, "!<arch>\n", "an ar archive; unpack it"},
};

static bool holds(Slice head, size_t offset, const char *bytes)
{
    if (head.length <= offset || head.at[offset] != bytes[0])
        return false;
    const size_t length = strlen(bytes);
    return head.length - offset >= length && memcmp(head.at + offset, bytes, length) == 0;
}

/* By the name of the archive's first member. */
static BinaryKind zip_kind(Slice head)
{
    enum { NAME_LENGTH = 26, FIRST_NAME = 30 };
    Slice name = fr_after(head, head.length < FIRST_NAME ? head.length : FIRST_NAME);
    if (name.length && name.length > (unsigned char)head.at[NAME_LENGTH])
        name.length = (unsigned char)head.at[NAME_LENGTH];
    if (fr_has_prefix(name, "[content_types] _rels/ docprops/ xl/ mimetype"))
        return (BinaryKind){"an xlsx or ods spreadsheet (a zip archive); save it as CSV",
                            REFUSAL_NO_TRACK};
    if (fr_contains(name, ".kml"))
        return (BinaryKind){
            "a KMZ file (a zip archive); read it with -F 'zip: unzip -p /dev/stdin \\*.kml'",
            REFUSAL_NEEDS_OPTION};
    return (BinaryKind){
        "a zip archive; unpack it with unzip, or if it is an xlsx spreadsheet, save it as CSV",
        REFUSAL_NO_TRACK};
}

/* Every kind of tar has the sum of a header's bytes in it, in octal, with spaces in its own place.
 */
static bool is_tar(Slice head)
{
    enum { SUM_AT = 148, SUM_END = 156, HEADER = 512 };
    if (head.length < HEADER || !memchr(head.at, '\0', SUM_END))
        return false;
    unsigned sum = 0, given = 0;
    for (size_t i = 0; i < HEADER; i++) {
        const bool own = i >= SUM_AT && i < SUM_END;
        sum += own ? ' ' : (unsigned char)head.at[i];
        if (own && fr_is_digit(head.at[i]))
            given = 8 * given + (unsigned)(head.at[i] - '0');
    }
    return sum == given;
}

/* Its portable forms start with a magic number and 70 or more digits. */
static bool is_cpio(Slice head)
{
    size_t digits = 0;
    while (digits < head.length && fr_hex_value(head.at[digits]) >= 0)
        digits++;
    return digits >= 76 && fr_has_prefix(head, "070701 070702 070707") &&
           memchr(head.at, '\0', head.length);
}

static const char *kind_among(Slice head, const Signature *list, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (holds(head, list[i].offset, list[i].bytes))
            return list[i].kind;
    return NULL;
}

bool fr_is_gzip(Slice head)
{
    return holds(head, 0, "\x1f\x8b");
}

const char *fr_decompressor(Slice head)
{
    return kind_among(head, compressions, sizeof compressions / sizeof *compressions);
}

bool fr_is_fit(Slice head)
{
    return holds(head, 8, ".FIT") && (unsigned char)head.at[0] < ' ';
}

bool fr_is_pack(Slice head)
{
    const size_t length = sizeof PACK_MAGIC - 1;
    return head.length >= 2 &&
           memcmp(head.at, PACK_MAGIC, head.length < length ? head.length : length) == 0;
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

BinaryKind fr_binary_kind(Slice head)
{
    head.length = head.length < FILE_HEAD ? head.length : FILE_HEAD;
    if (holds(head, 0, "PK\3\4") || holds(head, 0, "PK\5\6"))
        return zip_kind(head);
    if (holds(head, 2, "\x27\x0a") && !head.at[0] && !head.at[1])
        return (BinaryKind){"a shapefile; " OGR_ADVICE, REFUSAL_NEEDS_OPTION};
    if (holds(head, 4, "ftyp") && !head.at[0])
        return (BinaryKind){MEDIA, REFUSAL_NO_TRACK};
    if (is_wkb(head))
        return (BinaryKind){"WKB; " WKB_ADVICE, REFUSAL_NEEDS_OPTION};
    return (BinaryKind){is_tar(head)    ? "a tar archive; unpack it with tar -xf FILE"
                        : is_cpio(head) ? "a cpio archive; unpack it"
                                        : kind_among(head, others, sizeof others / sizeof *others),
                        REFUSAL_NO_TRACK};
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
