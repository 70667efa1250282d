#include "tests/xterm/own_files.h"

#include "tests/xterm/support/desk.h"
#include "tests/xterm/support/words.h"

#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    MOST_ARGUMENTS = 12
};

static void require(bool held, const char *what)
{
    if (!held) {
        printf("%s failed\n", what);
        exit(EXIT_FAILURE);
    }
}

static void run(const char *const *command)
{
    pid_t child;
    int status;
    require(posix_spawnp(&child, command[0], NULL, NULL, (char *const *)command, environ) == 0 &&
                waitpid(child, &status, 0) == child && status == 0,
            command[0]);
}

static const char *in_build(const char *name)
{
    const char *build = getenv("BUILD");
    return text("%s/%s", build ? build : "build", name);
}

// A new folder with the committed files in it.
static const char *new_folder(void)
{
    const char *folder = mkdtemp((char *)in_build("tests/own-files.XXXXXX"));
    require(folder, "mkdtemp");
    run((const char *[]){"cp", "-R", text("%s/.", MEM), folder, NULL});
    return folder;
}

static FILE *create(const char *path)
{
    FILE *file = fopen(path, "w");
    require(file, path);
    return file;
}

static void convert(const char *folder, const char *const *arguments)
{
    const char *command[MOST_ARGUMENTS] = {in_build("convert"), "-o", folder};
    for (int count = 3; *arguments; count++)
        command[count] = *arguments++;
    run(command);
}

static struct board *power_up_from(const char *folder)
{
    struct board *b = power_up(folder, 0);
    board_screen(b); // reads the font while it is there
    run((const char *[]){"rm", "-r", folder, NULL});
    return b;
}

static struct board *convert_and_power_up(const char *folder, const char *const *arguments)
{
    convert(folder, arguments);
    return power_up_from(folder);
}

struct board *power_up_with_text(const char *content)
{
    const char *folder = new_folder(), *path = text("%s/own.txt", folder);
    FILE *file = create(path);
    fputs(content, file);
    fclose(file);
    return convert_and_power_up(
        folder, (const char *[]){"text", "--strings", "mem/sources/strings.table", path, NULL});
}

struct board *power_up_with_banner(const char *characters)
{
    return convert_and_power_up(new_folder(), (const char *[]){"banner", characters, NULL});
}

static const char *folder_with_pictures(formula *const *pictures, int count, int width, int height)
{
    const char *folder = new_folder(), *arguments[MOST_ARGUMENTS] = {"picture", "--order=rows"};
    for (int i = 0; i < count; i++) {
        arguments[2 + i] = text("%s/own%d.hex", folder, i);
        FILE *file = create(arguments[2 + i]);
        for (int y = 0; y < height; y++)
            for (int x = 0; x < width; x++)
                fprintf(file, "%03X\n", pictures[i](x, y, width, height));
        fclose(file);
    }
    convert(folder, arguments);
    return folder;
}

struct board *power_up_with_pictures(formula *const *pictures, int count, int width, int height)
{
    return power_up_from(folder_with_pictures(pictures, count, width, height));
}

struct board *power_up_with_older_slides(formula *const *slides, int count)
{
    const char *folder = folder_with_pictures(slides, count, PHOTO_WIDTH / 2, PHOTO_HEIGHT / 2);
    FILE *file = create(text("%s/slides.mem", folder));
    fprintf(file, "%d\n", count - 1);
    fclose(file);
    return power_up_from(folder);
}
