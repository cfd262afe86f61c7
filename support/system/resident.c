#include "support/system/resident.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { PATH_BYTES = 64, FILE_BYTES = 4096, MAX_GENERATIONS = 8 };

static const char PEAK_LABEL[] = "\nVmHWM:";

/* Leaves `contents` empty if the file cannot be read. */
static void read_start(const char *path, char contents[FILE_BYTES])
{
    int file = open(path, O_RDONLY | O_CLOEXEC);
    ssize_t length = file < 0 ? 0 : read(file, contents, FILE_BYTES - 1);
    contents[length > 0 ? length : 0] = '\0';
    if (file >= 0)
        close(file);
}

static size_t family_peak(long process, int generations)
{
    char path[PATH_BYTES], contents[FILE_BYTES];
    (void)snprintf(path, sizeof path, "/proc/%ld/status", process);
    read_start(path, contents);
    const char *label = strstr(contents, PEAK_LABEL);
    size_t bytes = label ? strtoull(label + strlen(PEAK_LABEL), NULL, 10) * 1024 : 0;

    (void)snprintf(path, sizeof path, "/proc/%ld/task/%ld/children", process, process);
    read_start(path, contents);
    char *rest = contents;
    for (long child; generations > 1 && (child = strtol(rest, &rest, 10)) > 0;)
        bytes += family_peak(child, generations - 1);
    return bytes;
}

size_t resident_peak(pid_t process)
{
    return family_peak(process, MAX_GENERATIONS);
}
