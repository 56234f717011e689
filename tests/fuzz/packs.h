/* The fuzz targets of packs and of the names of parts; see targets.h. */
#ifndef FR_TESTS_FUZZ_PACKS_H
#define FR_TESTS_FUZZ_PACKS_H

#include "files/read/packed.h"
#include "files/read/volume.h"
#include "support/identical.h"
#include "support/transcript.h"

#include <stdlib.h>

static inline bool open_playback(Volume *volume, Playback file, bool picks)
{
    const OperandName name = {fr_slice("in"), fr_slice(picks ? "#" : "@"), picks, true};
    *volume = fr_volume_for(name, &(ReadOptions){0});
    return fr_volume_read(volume, "in", playback_give, &file, &(Error){""});
}

/* Takes all that is whole, as fr-cat does. */
static inline const char *fault_of_pack(Playback file)
{
    Volume volume;
    CurveList curves = {0};
    Text copy = {0};
    const char *fault = NULL;
    const bool is_open =
        fr_is_pack((Slice){file.bytes, file.length}) && open_playback(&volume, file, false);
    for (size_t i = 0; is_open && i < fr_volume_files(&volume); i++) {
        Error error = {""};
        if (!fr_volume_take(&volume, i, &curves, &error) && strncmp(error.text, "in:", 3) != 0)
            fault = "an error does not name the pack";
        fr_copy_member(&copy, volume.pack, i, &error);
    }
    if (is_open) {
        bool lent;
        fr_volume_choose(&volume, fr_slice("#plane.txt#a@1.5.."), &curves, &lent, &(Error){""});
        fr_volume_close(&volume);
    }
    fault = fault ? fault : fault_of_curves(&curves);
    free_curves(&curves);
    fr_text_free(&copy);
    return fault;
}

/* Chance never finds the checksums of changed heads and indexes, so they are also set right. */
static inline const char *fuzz_pack(Playback file)
{
    const char *fault = fault_of_pack(file);
    Text sealed = {0};
    fr_text_add(&sealed, file.bytes, file.length);
    PackHead head = {0};
    for (size_t at = 0; at + PACK_HEAD_BYTES <= sealed.length;) {
        const uint32_t link = head.index_size ? head.check : 0;
        const size_t rest = sealed.length - at - PACK_HEAD_BYTES;
        fr_get_pack_head(&head, sealed.bytes + at);
        const Slice index = {sealed.bytes + at + PACK_HEAD_BYTES,
                             head.index_size < rest ? head.index_size : rest};
        head.link = link;
        head.index_check = fr_pack_checksum(index);
        fr_put_pack_head(sealed.bytes + at, &head);
        at += PACK_HEAD_BYTES + index.length +
              (head.body_size < rest ? (size_t)head.body_size : rest);
    }
    if (!fault && sealed.length > 0)
        fault = fault_of_pack((Playback){.bytes = sealed.bytes, .length = sealed.length});
    fr_text_free(&sealed);
    return fault;
}

/* The boxes and the body of one curve, behind all checksums. */
static inline const char *fuzz_pack_curve(Playback bytes)
{
    Curve *curve = unpack_curve(bytes.bytes, bytes.length, "in", NULL);
    const char *fault = curve ? fault_of_curves(&(CurveList){&curve, 1, 1}) : NULL;
    fault = fault || !curve ? fault : fault_of_packing(curve);
    fr_curve_free(curve);
    return fault;
}

static inline const char *fault_of_choice(const char *file, OperandName name)
{
    Volume volume;
    CurveList curves = {0};
    Error error = {""};
    bool lent = false;
    const char *fault = NULL;
    if (!open_playback(&volume, (Playback){.bytes = file, .length = strlen(file)}, name.picks))
        fault = "the file to cut from cannot be read";
    else if (!fr_volume_choose(&volume, name.choice, &curves, &lent, &error))
        fault = strncmp(error.text, "in", 2) == 0 ? NULL : "an error does not name the file";
    else if (!(fault = fault_of_curves(&curves)))
        fault = fault_of_packing(curves.at[0]);
    curves.count = lent ? 0 : curves.count;
    free_curves(&curves);
    fr_volume_close(&volume);
    return fault;
}

/* The input is what follows the name of a file. */
static inline const char *fuzz_part(Playback choice)
{
    static const char *const files[] = {
        "t,x,y\n0,0,0\n10,8,0\n10,8,0\n40,8,6.5\n", "> a\n1e-400 9e400\n-9e400 1\n> b@1..2\n7 7\n",
        "<gpx><trk><name>a</name><trkseg><trkpt lat='50' lon='179.9'><ele>1e-9</ele></trkpt>"
        "<trkpt lat='50' lon='-179.9'><ele>9e17</ele><time>1700-01-01T00:00:00Z</time></trkpt>"
        "</trkseg><trkseg><trkpt lat='50.01' lon='-179.9'/><trkpt lat='50.01' lon='-179.8'>"
        "<time>2200-01-01T00:00:00Z</time></trkpt></trkseg></trk></gpx>"};
    Text operand = {0};
    fr_text_char(&operand, '-');
    fr_text_add(&operand, choice.bytes, choice.length);
    const OperandName name = fr_split_name(fr_text_string(&operand));
    const char *fault = name.file.length + name.choice.length == strlen(operand.bytes)
                            ? NULL
                            : "a name is not split in two";
    for (size_t i = 0; !fault && name.choice.length && i < sizeof files / sizeof *files; i++)
        fault = fault_of_choice(files[i], name);
    fr_text_free(&operand);
    return fault;
}

#endif
