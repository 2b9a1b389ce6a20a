/* Usage: store FOLDER
 * Saves a checkpoint of every entry half way through its run, and prints the table of what each
 * holds. A release with a new format adds a folder of these to tests/zoo/stored. */
#include "zoo/zoo.h"

#include <stdio.h>

int main(int argc, char **argv) {
    const zoo_entry *entry;
    for (size_t i = 0; argc == 2 && (entry = zoo_at(i)); i++) {
        anneal_error error = ANNEAL_ERROR_INIT;
        anneal_result *result;
        char path[4096];
        (void)snprintf(path, sizeof path, "%s/%s.checkpoint", argv[1], entry->name);
        if (zoo_solve(entry, NULL, path, &result, &error) != ANNEAL_OK) {
            (void)fprintf(stderr, "%s: %s\n", entry->name, error.message);
            return 1;
        }
        printf("%s\t%.17g\n", entry->name, anneal_result_objective(result));
        anneal_result_free(result);
    }
    return argc != 2;
}
