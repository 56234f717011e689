#include "parcels.h"

#include "tool.h"

#include <string.h>

static void unpack_all(Receiver *receiver, Text *parcels)
{
    for (size_t at = 0; at < parcels->length; at += sizeof(void *)) {
        void *parcel;
        memcpy((void *)&parcel, parcels->bytes + at, sizeof parcel);
        receiver->unpack(receiver->context, parcel, &receiver->text);
    }
    const Text spent = *parcels;
    *parcels = receiver->text;
    receiver->text = spent;
    receiver->text.length = 0;
}

/* This runs on any thread, and a trap serves only the thread that set it. */
static void receive(void *context, Text *parcels)
{
    Receiver *receiver = context;
    jmp_buf trap;
    DIE_AT(trap);
    receiver->arena.trap = &trap;
    unpack_all(receiver, parcels);
    receiver->arena.trap = tool_trap();
}

void parcels_open(Receiver *receiver)
{
    receiver->arena.trap = tool_trap();
    rewrite_output(receive, receiver);
}

void send_parcel(Text *out, void *parcel)
{
    fr_text_add(out, (const char *)&parcel, sizeof parcel);
}

void parcels_close(Receiver *receiver, Text *tail)
{
    rewrite_output(NULL, NULL);
    emit(tail);
    fr_text_free(tail);
    fr_text_free(&receiver->text);
    fr_arena_free(&receiver->arena);
}

void move_text(Text *out, Text *text)
{
    out->failed |= text->failed;
    fr_text_add(out, text->bytes, text->length);
    fr_text_free(text);
}
