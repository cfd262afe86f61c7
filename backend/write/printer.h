/* The bytes of a problem file on their way out: buffered, checksummed, and quick with numbers. */
#ifndef FIGMENT_BACKEND_WRITE_PRINTER_H
#define FIGMENT_BACKEND_WRITE_PRINTER_H

#include "support/output.h"

#include <endian.h>

enum {
    PRINTER_ROOM = 256 * 1024,
    PRINTER_SLACK = 64, /* What may be written after printer_room. */
    QUAD = 10000,       /* Numbers are written four digits at a time. */
};

/* A hot loop copies `next` to a local, asks printer_room before each term, and stores it back. */
typedef struct {
    char *next;
    bool failed;
    Output *output;
    struct Checksum *checksum;
    uint32_t quads[QUAD]; /* Four digit values, the first in the lowest byte. */
    char buffer[PRINTER_ROOM + PRINTER_SLACK];
} Printer;

Printer *printer_new(Arena *arena, Output *output);
/* Sends the bytes before `next`, and returns where to go on. */
char *printer_drain(Printer *printer, const char *next);
void printer_add(Printer *printer, const char *bytes, size_t length);
/* Sends what is left, and returns the checksum of everything. */
uint64_t printer_finish(Printer *printer);

static inline char *printer_room(Printer *printer, char *next)
{
    return next < printer->buffer + PRINTER_ROOM ? next : printer_drain(printer, next);
}

static inline char *put_bytes(char *next, const char *bytes, size_t length)
{
    memcpy(next, bytes, length);
    return next + length;
}

#define PUT_LITERAL(next, string) put_bytes(next, string, sizeof(string) - 1)

/* Stores eight digits in one go, so its speed does not depend on guessing a number's length. */
static inline char *put_number(const Printer *printer, char *next, uint32_t number)
{
    const uint64_t ascii_zeros = 0x3030303030303030, last_digit = (uint64_t)1 << 56;
    uint32_t top = number / (QUAD * QUAD), rest = number % (QUAD * QUAD);
    uint64_t digits = printer->quads[rest / QUAD] | (uint64_t)printer->quads[rest % QUAD] << 32;
    int leading_zeros = __builtin_ctzll(digits | last_digit) / 8;
    if (__builtin_expect(top != 0, false)) {
        if (top >= 10)
            *next++ = (char)('0' + top / 10);
        *next++ = (char)('0' + top % 10);
        leading_zeros = 0;
    }
    digits = htole64((digits | ascii_zeros) >> 8 * leading_zeros);
    memcpy(next, &digits, sizeof digits);
    return next + sizeof digits - leading_zeros;
}

static inline char *put_signed(const Printer *printer, char *next, int32_t number)
{
    *next = '-';
    return put_number(printer, next + (number < 0), number < 0 ? -(uint32_t)number : (uint32_t)number);
}

#endif
