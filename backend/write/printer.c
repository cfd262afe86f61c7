#include "backend/write/printer.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

struct Checksum {
    XXH3_state_t state;
};

/* The state needs a stricter alignment than arenas give. */
static struct Checksum *checksum_new(Arena *arena)
{
    size_t alignment = _Alignof(struct Checksum);
    char *memory = NEW_ARRAY(arena, char, sizeof(struct Checksum) + alignment);
    struct Checksum *checksum = (struct Checksum *)(memory + alignment - (uintptr_t)memory % alignment);
    XXH3_64bits_reset(&checksum->state);
    return checksum;
}

Printer *printer_new(Arena *arena, Output *output)
{
    Printer *printer = NEW(arena, Printer);
    printer->next = printer->buffer;
    printer->output = output;
    printer->checksum = checksum_new(arena);
    for (uint32_t i = 0; i < QUAD; i++)
        for (uint32_t place = sizeof printer->quads[i], rest = i; place > 0; place--, rest /= 10)
            printer->quads[i][place - 1] = (char)('0' + rest % 10);
    return printer;
}

char *printer_drain(Printer *printer, const char *next)
{
    size_t length = (size_t)(next - printer->buffer);
    XXH3_64bits_update(&printer->checksum->state, printer->buffer, length);
    output_write(printer->output, printer->buffer, length);
    printer->failed = output_failed(printer->output);
    return printer->buffer;
}

void printer_add(Printer *printer, const char *bytes, size_t length)
{
    while (length) {
        char *next = printer_room(printer, printer->next);
        size_t room = (size_t)(printer->buffer + PRINTER_ROOM - next), part = length < room ? length : room;
        printer->next = put_bytes(next, bytes, part);
        bytes += part;
        length -= part;
    }
}

uint64_t printer_finish(Printer *printer)
{
    printer->next = printer_drain(printer, printer->next);
    return XXH3_64bits_digest(&printer->checksum->state);
}
