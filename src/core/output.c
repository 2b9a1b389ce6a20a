#include "core/output.h"

#include "core/error.h"
#include "core/memory.h"
#include "core/number.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    NAME_ATTEMPTS = 1000
};

struct anneal_output {
    FILE *file;
    int failure; /* the first errno */
    char path[PATH_MAX];
    char temporary[PATH_MAX + 64]; /* empty when writing straight to a pipe or a device */
};

static anneal_status fail_to_write(anneal_error *error, const char *path, int number) {
    char text[128];
    anneal_error_set(error, ANNEAL_ERROR_SYSTEM, path, 0, "cannot write: %s",
                     anneal_errno_text(number, text, sizeof text));
    return ANNEAL_ERROR_SYSTEM;
}

static int folder_length(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? (int)(slash - path) + 1 : 0;
}

/* The standard streams count even when they lead to a file, which must not be replaced. */
static bool is_stream(const char *path) {
    struct stat status;
    if (strncmp(path, "/dev/std", 8) == 0 || strncmp(path, "/dev/fd/", 8) == 0)
        return true;
    return stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode);
}

static int open_temporary(anneal_output *output) {
    struct stat old;
    const bool replaces = stat(output->path, &old) == 0;
    if (replaces && S_ISDIR(old.st_mode)) {
        errno = EISDIR;
        return -1;
    }
    if (replaces ? access(output->path, W_OK) != 0 : errno != ENOENT || !output->path[0])
        return -1;
    for (int attempt = 0; attempt < NAME_ATTEMPTS; attempt++) {
        anneal_format(output->temporary, sizeof output->temporary, "%.*s.anneal-%ld-%d.tmp",
                      folder_length(output->path), output->path, (long)getpid(), attempt);
        const int file = open(output->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (file >= 0 && replaces)
            (void)fchmod(file, old.st_mode & 0777);
        if (file >= 0)
            return file;
        if (errno != EEXIST)
            break;
    }
    output->temporary[0] = '\0';
    return -1;
}

anneal_status anneal_output_open(const char *path, anneal_output **output, anneal_error *error) {
    *output = NULL;
    if (!path)
        return anneal_fail_argument(error, "no path to write to");
    if (strlen(path) >= PATH_MAX)
        return fail_to_write(error, path, ENAMETOOLONG);
    anneal_output *opened = ANNEAL_NEW(anneal_output, 1);
    if (!opened)
        return anneal_fail_memory(error);

    /* Follow a link, so that its target is replaced and the link stays. */
    const bool stream = is_stream(path);
    if (stream || !realpath(path, opened->path))
        memcpy(opened->path, path, strlen(path) + 1);
    const int file = stream ? open(path, O_WRONLY | O_APPEND | O_CLOEXEC) : open_temporary(opened);
    opened->file = file < 0 ? NULL : fdopen(file, "w");
    if (!opened->file) {
        const int number = errno;
        if (file >= 0)
            close(file);
        anneal_output_discard(opened);
        return fail_to_write(error, path, number);
    }
    *output = opened;
    return ANNEAL_OK;
}

static void note(anneal_output *output, bool succeeded) {
    if (!succeeded && !output->failure)
        output->failure = errno ? errno : EIO;
}

void anneal_output_write(anneal_output *output, const void *bytes, size_t count) {
    if (!output->failure && count > 0)
        note(output, fwrite(bytes, 1, count, output->file) == count);
}

void anneal_output_text(anneal_output *output, const char *text) {
    anneal_output_write(output, text, strlen(text));
}

void anneal_output_format(anneal_output *output, const char *format, ...) {
    char line[512];
    va_list arguments;
    va_start(arguments, format);
    const size_t length = (size_t)anneal_format_list(line, sizeof line, format, arguments);
    va_end(arguments);
    if (length < sizeof line) {
        anneal_output_write(output, line, length);
        return;
    }
    char *text = length < INT_MAX ? anneal_allocate(length + 1, 1) : NULL;
    if (!text) {
        output->failure = ENOMEM;
        return;
    }
    va_start(arguments, format);
    anneal_format_list(text, length + 1, format, arguments);
    va_end(arguments);
    anneal_output_write(output, text, length);
    free(text);
}

/* Makes the rename itself survive a power cut, where the file system can. */
static void sync_folder(const char *path) {
    char folder[PATH_MAX + 2];
    anneal_format(folder, sizeof folder, "%.*s.", folder_length(path), path);
    const int file = open(folder, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return;
    (void)fsync(file);
    close(file);
}

anneal_status anneal_output_commit(anneal_output *output, anneal_error *error) {
    const bool replaces = output->temporary[0] != '\0';
    note(output, fflush(output->file) == 0);
    if (replaces)
        note(output, fsync(fileno(output->file)) == 0 || errno == EINVAL);
    note(output, fclose(output->file) == 0);
    output->file = NULL;
    if (replaces && !output->failure)
        note(output, rename(output->temporary, output->path) == 0);

    anneal_status status = ANNEAL_OK;
    if (output->failure == ENOMEM) {
        status = anneal_fail_memory(error);
    } else if (output->failure) {
        status = fail_to_write(error, output->path, output->failure);
    } else if (replaces) {
        output->temporary[0] = '\0';
        sync_folder(output->path);
    }
    anneal_output_discard(output);
    return status;
}

void anneal_output_discard(anneal_output *output) {
    if (!output)
        return;
    if (output->file)
        (void)fclose(output->file);
    if (output->temporary[0])
        unlink(output->temporary);
    free(output);
}

anneal_status anneal_output_check(const char *path, anneal_error *error) {
    /* Opening a named pipe would block, and closing it would end its reader. */
    if (path && is_stream(path))
        return access(path, W_OK) == 0 ? ANNEAL_OK : fail_to_write(error, path, errno);
    anneal_output *output = NULL;
    ANNEAL_TRY(anneal_output_open(path, &output, error));
    anneal_output_discard(output);
    return ANNEAL_OK;
}

bool anneal_path_ends_in(const char *path, const char *ending) {
    const size_t length = strlen(ending);
    if (!path || strlen(path) < length)
        return false;
    path += strlen(path) - length;
    for (size_t i = 0; i < length; i++)
        if ((path[i] >= 'A' && path[i] <= 'Z' ? path[i] - 'A' + 'a' : path[i]) != ending[i])
            return false;
    return true;
}
