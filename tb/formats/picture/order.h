// Tells from a list of pixels whether it runs along rows or down columns.
#ifndef FORMATS_PICTURE_ORDER_H
#define FORMATS_PICTURE_ORDER_H

#include "formats/picture/picture.h"

enum order smoother_order(const struct pixel *pixels, size_t width, size_t height);

#endif
