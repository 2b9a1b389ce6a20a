#include "core/cores.h"

#include "core/hash.h"

#include <fcntl.h>
#include <sched.h>
#include <stdlib.h>
#include <unistd.h>

/* The first two integers of a small file; 0 for any that is missing. */
static void read_integers(const char *path, long long numbers[2]) {
    char text[64] = {0};
    const int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file >= 0) {
        if (read(file, text, sizeof text - 1) < 0)
            text[0] = '\0';
        close(file);
    }
    char *rest = text;
    numbers[0] = strtoll(rest, &rest, 10);
    numbers[1] = strtoll(rest, &rest, 10);
}

/* Under either version of control groups; 0 if there is no quota. */
static long long quota_in_cores(void) {
    long long share[2];
    read_integers("/sys/fs/cgroup/cpu.max", share);
    if (share[0] <= 0) {
        long long period[2];
        read_integers("/sys/fs/cgroup/cpu/cpu.cfs_quota_us", share);
        read_integers("/sys/fs/cgroup/cpu/cpu.cfs_period_us", period);
        share[1] = period[0];
    }
    return share[0] > 0 && share[1] > 0 ? (share[0] + share[1] - 1) / share[1] : 0;
}

int32_t anneal_allowed_cores(void) {
    long long cores = sysconf(_SC_NPROCESSORS_ONLN);
#ifdef __linux__
    cpu_set_t mask;
    if (sched_getaffinity(0, sizeof mask, &mask) == 0)
        cores = CPU_COUNT(&mask);
#endif
    const long long quota = quota_in_cores();
    if (quota > 0 && quota < cores)
        cores = quota;
    return cores > 1 ? (int32_t)cores : 1;
}

uint64_t anneal_cores_identity(void) {
    char host[256] = {0};
    if (gethostname(host, sizeof host - 1) != 0)
        host[0] = '\0';
    uint64_t identity = anneal_hash_text(0, host);
#ifdef __linux__
    cpu_set_t mask;
    if (sched_getaffinity(0, sizeof mask, &mask) == 0)
        identity = anneal_hash_bytes(identity, &mask, sizeof mask);
#endif
    return identity;
}
