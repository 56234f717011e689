#include "files/read/name.h"

#include "files/read/part_name.h"
#include "files/text/unicode.h"

#include <sys/stat.h>

/* Takes one byte off a curve's name, undoing what fr_put_name did to a control character. */
static char unescape(Slice *name)
{
    static const char letters[] = "tnr", controls[] = "\t\n\r";
    const char *at = name->at;
    const bool escape = name->length > 1 && at[0] == '\\';
    const char *letter = escape ? strchr(letters, at[1]) : NULL;
    const bool hex = escape && name->length > 3 && at[1] == 'x' && fr_hex_value(at[2]) >= 0 &&
                     fr_hex_value(at[3]) >= 0;
    *name = fr_after(*name, letter ? 2 : hex ? 4 : 1);
    if (hex)
        return (char)(fr_hex_value(at[2]) * 16 + fr_hex_value(at[3]));
    return *(letter ? &controls[letter - letters] : at);
}

bool fr_find_file(FilePath *path, Slice name)
{
    struct stat status;
    if (name.length >= sizeof path->text)
        return false;
    memcpy(path->text, name.at, name.length);
    path->text[name.length] = '\0';
    if (stat(path->text, &status) == 0)
        return true;
    if (!fr_contains(name, "\\"))
        return false;
    size_t length = 0;
    while (name.length)
        path->text[length++] = unescape(&name);
    path->text[length] = '\0';
    return stat(path->text, &status) == 0;
}

static bool is_file(Slice name)
{
    FilePath path;
    return fr_same(name, fr_slice("-")) || fr_find_file(&path, name);
}

OperandName fr_split_name(const char *operand)
{
    const Slice all = fr_slice(operand);
    if (!strpbrk(operand, "#@") || is_file(all))
        return (OperandName){.file = all, .choice = fr_after(all, all.length)};
    Slice file = all;
    bool found = false;
    while (!found && fr_strip_part(&file, &(PartName){0}))
        found = is_file(file);
    const bool cuts = file.length < all.length;
    for (size_t length = all.length; length-- > (found ? file.length : 1);)
        if (operand[length] == '#' && is_file((Slice){operand, length}))
            return (OperandName){{operand, length}, fr_after(all, length), true, cuts};
    /* A missing file is best named without its part. */
    return (OperandName){file, fr_after(all, file.length), false, cuts};
}
