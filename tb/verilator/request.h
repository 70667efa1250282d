// What the user asked for. No text is NULL: what was not given is "".
#ifndef VERILATOR_REQUEST_H
#define VERILATOR_REQUEST_H

#include "base/errors.h"

enum build_profile {
    PROFILE_FAST,
    PROFILE_QUICK, // compiles sooner
    PROFILE_STOCK, // Verilator's defaults and plain eval(), to compare with
    PROFILE_TRACE,
};

struct request {
    const char *home;    // holds tb/ and scripts/: the checkout, or an installed copy of them
    const char *runtime; // Verilator's compiled runtime, which all models share
    const char *folder;  // this model's own
    const char *name;    // of the model, for progress lines
    enum build_profile profile;
    const char *verilator, *cc, *cxx;

    const char *design; // the user's folder
    const char *top, *clk_mhz, *board;
    const char *use; // files to take where the folder has duplicates, with colons between them
};

// The path of a file in the model's own folder.
static inline const char *in_folder(const struct request *request, const char *name)
{
    return text_of("%s/%s", request->folder, name);
}

#endif
