// The converter's tests: `convert [ROUNDS]`. `convert --seeds FOLDER` writes files to fuzz from.
#include <stdlib.h>
#include <string.h>

#include "tests/convert/any_file.h"
#include "tests/convert/suites.h"

enum {
    USUAL_ROUNDS = 200,
    SEED_FILES = 200
};

static int write_seeds(const char *folder)
{
    for (uint64_t i = 0; i < SEED_FILES; i++) {
        char path[FILENAME_MAX];
        snprintf(path, sizeof path, "%s/seed-%ju", folder, (uintmax_t)i);
        FILE *out = fopen(path, "wb");
        if (!out) {
            perror(path);
            return 1;
        }
        enum use use = i % USES;
        struct bytes file = any_file(use, &(uint64_t){i});
        fputc(use, out);
        fwrite(file.data, 1, file.size, out);
        fclose(out);
        free(file.data);
    }
    return 0;
}

int main(int argc, char **argv)
{
    if (argc == 3 && strcmp(argv[1], "--seeds") == 0)
        return write_seeds(argv[2]);
    unsigned rounds = argc > 1 ? strtoul(argv[1], NULL, 10) : USUAL_ROUNDS;
    test_lists(rounds);
    test_sprites(rounds);
    test_projects();
    test_pictures(rounds);
    test_fonts(rounds);
    test_roms(rounds);
    test_texts(rounds);
    test_encodings(rounds);
    test_damaged_files(rounds);
    test_defaults();
    return check_summary();
}
