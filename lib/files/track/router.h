/*
 * The encoded polylines in a router's reply. What it says of their decimal places and heights may
 * come after them, so they are decoded at its end.
 */
#ifndef FR_TRACK_ROUTER_H
#define FR_TRACK_ROUTER_H

#include "files/text/json.h"
#include "files/track/polyline.h"

typedef struct WaitingLine {
    struct WaitingLine *next;
    EncodedLine encoded;
    size_t draft;
    uint64_t line;
} WaitingLine;

/* With `places` set and the rest zero, it is empty. */
typedef struct {
    int places; /* as -f says */
    bool says_heights;
    WaitingLine *first, *last;
} RouterReply;

/* What one object holds. All zero is nothing. */
typedef struct {
    WaitingLine *line;
    EncodedLine facts; /* its box and its places */
} RouterObject;

/* Reads the string that comes next, and sets a draft aside for it. False if it is empty. */
bool fr_read_route(RouterReply *reply, RouterObject *object, Reading *reading, Json *json);

/* Reads the value of a member `bbox`. */
void fr_read_route_box(RouterReply *reply, RouterObject *object, Json *json);

/* Takes a member that is a string, a number or a word. */
void fr_take_route_fact(RouterReply *reply, RouterObject *object, Slice key, Slice value);

/* At the end of the object. */
void fr_settle_route(const RouterObject *object);

/* At the end of the file. */
void fr_decode_routes(const RouterReply *reply, Reading *reading);

#endif
