// Reads JPEG, through libjpeg.
#include "formats/picture/picture.h"

#include <jpeglib.h>
#include <string.h>

#include <jerror.h>

enum {
    EXIF_MARKER = JPEG_APP0 + 1,
    MOST_SCANS = 100,
    LARGEST_REDUCTION = 8
};

struct jpeg_reader {
    struct jpeg_decompress_struct jpeg; // first, as the callbacks get its address
    struct jpeg_error_mgr errors;
    struct jpeg_progress_mgr progress;
    struct file file;
};

static void on_error(j_common_ptr common)
{
    const struct jpeg_reader *reader = (struct jpeg_reader *)common;
    struct file file = reader->file;
    if (common->err->msg_code == JWRN_JPEG_EOF)
        refuse("%s: byte %zu: the JPEG is cut short", file.path, file.size);
    char message[JMSG_LENGTH_MAX];
    common->err->format_message(common, message);
    size_t left = reader->jpeg.src ? reader->jpeg.src->bytes_in_buffer : file.size;
    refuse("%s: byte %zu: the JPEG cannot be read: %s", file.path, file.size - left, message);
}

// libjpeg only warns when it makes up pixels for missing or damaged data.
static void on_message(j_common_ptr common, int level)
{
    int code = common->err->msg_code;
    bool harmless = code == JWRN_EXTRANEOUS_DATA || code == JWRN_JFIF_MAJOR ||
                    code == JWRN_ADOBE_XFORM || code == JWRN_NOT_SEQUENTIAL;
    if (level < 0 && !harmless)
        on_error(common);
}

// Each scan is a pass over the whole picture, and takes only a few bytes to ask for.
static void on_progress(j_common_ptr common)
{
    const struct jpeg_reader *reader = (struct jpeg_reader *)common;
    if (reader->jpeg.input_scan_number > MOST_SCANS)
        refuse("%s: the JPEG is over the limit of %d scans", reader->file.path, MOST_SCANS);
}

static void close_reader(void *reader)
{
    jpeg_destroy_decompress(reader);
}

static int orientation_of(j_decompress_ptr jpeg)
{
    for (jpeg_saved_marker_ptr marker = jpeg->marker_list; marker; marker = marker->next)
        if (marker->data_length > 4 && memcmp(marker->data, "Exif", 4) == 0)
            return exif_orientation(marker->data, marker->data_length);
    return 0;
}

// The decoder shrinks far faster than it decodes in full. It leaves twice what the screen needs.
static unsigned reduction_of(j_decompress_ptr jpeg)
{
    unsigned longer =
        jpeg->image_width > jpeg->image_height ? jpeg->image_width : jpeg->image_height;
    unsigned reduction = LARGEST_REDUCTION;
    while (reduction > 1 && longer / reduction < 2 * SCREEN_WIDTH)
        reduction /= 2;
    return reduction;
}

struct picture read_jpeg(struct file file)
{
    struct jpeg_reader *reader = arena_alloc(1, sizeof *reader);
    j_decompress_ptr jpeg = &reader->jpeg;
    reader->file = file;
    jpeg->err = jpeg_std_error(&reader->errors);
    reader->errors.error_exit = on_error;
    reader->errors.emit_message = on_message;
    at_job_end(close_reader, reader);
    jpeg_create_decompress(jpeg);
    reader->progress.progress_monitor = on_progress;
    jpeg->progress = &reader->progress;
    jpeg_mem_src(jpeg, file.data, file.size);
    jpeg_save_markers(jpeg, EXIF_MARKER, UINT16_MAX);
    jpeg_read_header(jpeg, TRUE);
    check_picture_size(file.path, jpeg->image_width, jpeg->image_height);

    // Printers' files hold CMYK with 255 for no ink. That reads as RGB, with K as its opacity.
    jpeg->out_color_space = jpeg->num_components == 4 ? JCS_CMYK : JCS_EXT_RGBA;
    jpeg->scale_denom = reduction_of(jpeg);
    jpeg_start_decompress(jpeg);
    struct picture picture = new_picture(file.path, jpeg->output_width, jpeg->output_height);
    picture.orientation = orientation_of(jpeg);
    while (jpeg->output_scanline < picture.height) {
        uint8_t *row = (uint8_t *)&picture.pixels[jpeg->output_scanline * picture.width];
        jpeg_read_scanlines(jpeg, &row, 1);
    }
    return picture;
}
