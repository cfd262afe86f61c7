#include "cli/studio/microhttpd.h"

#include <dlfcn.h>

/* ISO C has no cast from an object pointer to a function pointer. */
static bool find(void *library, const char *name, void *function)
{
    void *address = dlsym(library, name);
    memcpy(function, (const void *)&address, sizeof address);
    return address != NULL;
}

#define FIND(name) find(library, "MHD_" #name, (void *)&mhd->name)

bool microhttpd_load(Microhttpd *mhd, Diags *diags)
{
    void *library = dlopen("libmicrohttpd.so.12", RTLD_NOW);
    if (library && FIND(start_daemon) && FIND(stop_daemon) && FIND(lookup_connection_value) &&
        FIND(get_connection_info) && FIND(create_response_from_buffer) && FIND(add_response_header) &&
        FIND(queue_response) && FIND(destroy_response))
        return true;
    diag_error(diags, "cannot-serve", NOWHERE, "the studio needs libmicrohttpd: %s", dlerror());
    diag_hint(diags, "Install it (on Debian: sudo apt install libmicrohttpd12).");
    return false;
}
