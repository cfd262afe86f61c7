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

static char *use_buffer(Printer *printer, int index)
{
    printer->buffer = printer->buffers[index];
    printer->limit = printer->buffer + PRINTER_ROOM;
    return printer->buffer;
}

static bool send(void *context, const char *bytes, size_t length)
{
    Printer *printer = context;
    XXH3_64bits_update(&printer->checksum->state, bytes, length);
    output_write(printer->output, bytes, length);
    return !output_failed(printer->output);
}

Printer *printer_new(Arena *arena, Output *output)
{
    Printer *printer = NEW(arena, Printer);
    printer->next = use_buffer(printer, 0);
    printer->arena = arena;
    printer->output = output;
    printer->checksum = checksum_new(arena);
    for (uint32_t i = 0; i < QUAD; i++)
        for (uint32_t place = sizeof printer->quads[i], rest = i; place > 0; place--, rest /= 10)
            printer->quads[i][place - 1] = (char)('0' + rest % 10);
    return printer;
}

char *printer_drain(Printer *printer, const char *next)
{
    if (!printer->relay)
        printer->relay = relay_new(printer->arena, send, printer);
    printer->failed = !relay_pass(printer->relay, printer->buffer, (size_t)(next - printer->buffer));
    return use_buffer(printer, printer->buffer == printer->buffers[0]);
}

void printer_add(Printer *printer, const char *bytes, size_t length)
{
    while (length) {
        char *next = printer_room(printer, printer->next);
        size_t room = (size_t)(printer->limit - next), part = length < room ? length : room;
        printer->next = put_bytes(next, bytes, part);
        bytes += part;
        length -= part;
    }
}

uint64_t printer_finish(Printer *printer)
{
    if (printer->relay)
        relay_wait(printer->relay);
    send(printer, printer->buffer, (size_t)(printer->next - printer->buffer));
    return XXH3_64bits_digest(&printer->checksum->state);
}
