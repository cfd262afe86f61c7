/* The bytes of a problem file on their way out: buffered, checksummed, and quick with numbers. */
#ifndef FIGMENT_BACKEND_WRITE_PRINTER_H
#define FIGMENT_BACKEND_WRITE_PRINTER_H

#include "support/system/output.h"
#include "support/threads/relay.h"

enum {
    PRINTER_ROOM = 256 * 1024,
    PRINTER_SLACK = 64, /* What may be written after printer_room. */
    QUAD = 10000,       /* Numbers are written four digits at a time. */
};

/* A hot loop copies `next` to a local, asks printer_room before each term, and stores it back. */
typedef struct {
    char *next, *buffer, *limit;
    bool failed;
    Arena *arena;
    Relay *relay; /* Made once a file has outgrown one buffer. */
    Output *output;
    struct Checksum *checksum;
    char quads[QUAD][4];                           /* "0000" to "9999". */
    char buffers[2][PRINTER_ROOM + PRINTER_SLACK]; /* One is filled while the other is written. */
} Printer;

Printer *printer_new(Arena *arena, Output *output);
/* Sends the bytes before `next`, and returns where to go on. */
char *printer_drain(Printer *printer, const char *next);
void printer_add(Printer *printer, const char *bytes, size_t length);
/* Sends what is left, and returns the checksum of everything. */
uint64_t printer_finish(Printer *printer);

static inline char *printer_room(Printer *printer, char *next)
{
    return next < printer->limit ? next : printer_drain(printer, next);
}

static inline char *put_bytes(char *next, const char *bytes, size_t length)
{
    memcpy(next, bytes, length);
    return next + length;
}

#define PUT_LITERAL(next, string) put_bytes(next, string, sizeof(string) - 1)

/* Neighbouring numbers are mostly of one length, so branching beats looking the length up. */
static inline char *put_first_quad(const Printer *printer, char *next, uint32_t quad)
{
    const char *digits = printer->quads[quad];
    if (quad >= 100)
        return quad >= 1000 ? put_bytes(next, digits, 4) : put_bytes(next, digits + 1, 3);
    return quad >= 10 ? put_bytes(next, digits + 2, 2) : put_bytes(next, digits + 3, 1);
}

static inline char *put_later_quad(const Printer *printer, char *next, uint32_t quad)
{
    return put_bytes(next, printer->quads[quad], sizeof printer->quads[quad]);
}

static inline char *put_number(const Printer *printer, char *next, uint32_t number)
{
    if (number < QUAD)
        return put_first_quad(printer, next, number);
    uint32_t high = number / QUAD;
    if (__builtin_expect(high < QUAD, true))
        next = put_first_quad(printer, next, high);
    else
        next = put_later_quad(printer, put_first_quad(printer, next, high / QUAD), high % QUAD);
    return put_later_quad(printer, next, number % QUAD);
}

static inline char *put_signed(const Printer *printer, char *next, int32_t number)
{
    if (number < 0)
        return put_number(printer, PUT_LITERAL(next, "-"), -(uint32_t)number);
    return put_number(printer, next, (uint32_t)number);
}

#endif
