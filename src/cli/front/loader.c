/* Loading the optional libraries, which only a run that needs them should pay for. */
#include "cli/front/state.h"
#include "core/number.h"

#include <dlfcn.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

/* Installed, they lie beside libanneal; in a build tree, each in a folder of its own below it. */
static void *open_library(const char *part) {
    const char *version = anneal_version();
    char name[64];
    anneal_format(name, sizeof name, "libanneal-%s.so.%.*s", part, (int)strcspn(version, "."),
                  version);
    /* Open MPI's plug-ins look for its symbols in the global scope. */
    const int mode = RTLD_LAZY | RTLD_GLOBAL;
    Dl_info core = {0};
    const char *slash = dladdr(version, &core) ? strrchr(core.dli_fname, '/') : NULL;
    for (int below = 0; slash && below < 2; below++) {
        char path[PATH_MAX];
        anneal_format(path, sizeof path, "%.*s/%s/%s", (int)(slash - core.dli_fname),
                      core.dli_fname, below ? part : ".", name);
        if (access(path, F_OK) == 0)
            return dlopen(path, mode);
    }
    return dlopen(name, mode);
}

static anneal_status find_function(const char *part, const char *symbol, const char *purpose,
                                   void *function, anneal_error *error) {
    void *library = open_library(part);
    void *address = library ? dlsym(library, symbol) : NULL;
    if (!address)
        return anneal_fail_argument(error, "%s needs libanneal-%s, which did not load (%s)",
                                    purpose, part, dlerror());
    memcpy(function, &address, sizeof address);
    return ANNEAL_OK;
}

anneal_status cli_igraph_function(const char *symbol, const char *purpose, void *function,
                                  anneal_error *error) {
    return find_function("igraph", symbol, purpose, function, error);
}

anneal_status cli_mpi_function(const char *symbol, void *function, anneal_error *error) {
    return find_function("mpi", symbol, "--mpi", function, error);
}
