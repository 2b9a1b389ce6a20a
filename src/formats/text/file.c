/* The bytes of a file or of standard input. */
#include "core/error.h"
#include "core/memory.h"
#include "formats/text/text.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    FIRST_GUESS = 1 << 16
};

static anneal_status fail_to_read(const anneal_source *source, int number, anneal_error *error) {
    if (number == ENOMEM)
        return anneal_fail_memory(error);
    const bool system_failed = number == EIO || number == EMFILE || number == ENFILE;
    const anneal_status status = system_failed ? ANNEAL_ERROR_SYSTEM : ANNEAL_ERROR_INPUT;
    char words[128];
    anneal_error_set(error, status, anneal_source_name(source), 0, "cannot read: %s",
                     anneal_errno_text(number, words, sizeof words));
    return status;
}

static anneal_status read_all(const anneal_source *source, int file, anneal_text *text,
                              anneal_error *error) {
    struct stat about;
    const bool sized = fstat(file, &about) == 0 && S_ISREG(about.st_mode);
    if (sized && (uint64_t)about.st_size > ANNEAL_LONGEST_TEXT)
        return anneal_source_fail_too_long(source, error);
    size_t capacity = 0;
    size_t needed = sized ? (size_t)about.st_size + 1 : FIRST_GUESS;
    for (;; needed = text->length + 1) {
        if (!anneal_reserve(&text->owned, &capacity, needed, 1))
            return anneal_fail_memory(error);
        text->bytes = text->owned;
        const ssize_t count = read(file, text->owned + text->length, capacity - text->length);
        if (count == 0)
            return ANNEAL_OK;
        if (count > 0)
            text->length += (size_t)count;
        else if (errno == EAGAIN)
            (void)poll(&(struct pollfd){.fd = file, .events = POLLIN}, 1, -1);
        else if (errno != EINTR)
            return fail_to_read(source, errno, error);
        if (text->length > ANNEAL_LONGEST_TEXT)
            return anneal_source_fail_too_long(source, error);
    }
}

anneal_status anneal_text_read_file(const anneal_source *source, anneal_text *text,
                                    anneal_error *error) {
    if (strcmp(source->path, "-") == 0)
        return read_all(source, STDIN_FILENO, text, error);
    const int file = open(source->path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return fail_to_read(source, errno, error);
    const anneal_status status = read_all(source, file, text, error);
    close(file);
    return status;
}
