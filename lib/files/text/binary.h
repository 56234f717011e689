/* Files that are not text, and what to do with them. */
#ifndef FR_TEXT_BINARY_H
#define FR_TEXT_BINARY_H

#include "files/text/refusal.h"
#include "files/text/slice.h"

/* So many bytes of a file's start are looked at; and so many tell binary data from text. */
enum { FILE_HEAD = 512, BINARY_HEAD = 64 };

#define WKB_ADVICE "export it as WKT, with ST_AsEWKT or ogr2ogr -f CSV -lco GEOMETRY=AS_WKT"

bool fr_is_gzip(Slice head);

/* The program that undoes any other compression, or NULL if the file has none that is known. */
const char *fr_decompressor(Slice head);

bool fr_is_fit(Slice head);

#define PACK_MAGIC "\211frpack\n"

/* True also of a pack that is cut short inside its magic bytes. */
bool fr_is_pack(Slice head);

/* True of well-known binary in hexadecimal digits, as databases export it. */
bool fr_is_hex_wkb(Slice text);

typedef struct {
    const char *text; /* the kind of file, and how to convert it; NULL if it is not known */
    Refusal refusal;
} BinaryKind;

/* For any other signature. */
BinaryKind fr_binary_kind(Slice head);

/* True if control characters make up more of the head than they do in any text. */
bool fr_looks_binary(Slice head);

#endif
