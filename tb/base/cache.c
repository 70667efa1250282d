#include "base/cache.h"

#include "base/files.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <string.h>
#include <sys/file.h>

// With the text's end.
static uint64_t mix(uint64_t hash, const char *text)
{
    return hash_bytes(hash, text, strlen(text) + 1);
}

const char *fingerprint(const char *text, texts files)
{
    uint64_t hash = mix(EMPTY_HASH, text);
    EACH (path, files)
        hash = mix(hash, read_own_text(*path));
    return text_of("%016" PRIx64, hash);
}

bool is_fresh(const char *stamp, const char *key)
{
    return strcmp(read_own_text(stamp), key) == 0;
}

void enter_folder(const char *folder)
{
    make_folder(folder);
    const int lock = open(text_of("%s/lock", folder), O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
    if (lock < 0)
        refuse_errno(folder);
    close_at_job_end(lock);
    while (flock(lock, LOCK_EX) != 0 && errno == EINTR)
        continue;
}
