/* `vidscale plan`: reads the sizes, and picks one of the two kinds of plan. */
#include "plan.h"

#include "cli/numbers.h"
#include "cli/preset.h"
#include "cli/remarks.h"
#include "design/driven.h"
#include "io/presets.h"
#include "live.h"
#include "tiled.h"

#define USUAL_FPS 60

static bool read_size(const char *text, uint32_t *width, uint32_t *height, vidscale_error *error) {
    return number_parse_size(text, width, height) ||
           vidscale_fail(error,
                         "'%.200s': expected a width and a height from 1 to 65535, such as 640x480",
                         text);
}

/* `sim` would make a table for the ratio, which a plan does not. */
static void remark_enlarging_area(const design_request *request) {
    rtl_design design;
    vidscale_error unheard;
    if (request->preset != NULL && design_from_preset(&design, request->preset, &unheard) &&
        !design_has(&design, "COEFFS")) {
        remark("--kernel area needs a table to enlarge, which this preset cannot take, so it is "
               "bilinear on that axis");
        return;
    }
    remark("--kernel area enlarges with a table of two taps, but the plan is for the preset's "
           "taps; --param TAPS and V_TAPS change those");
}

bool plan_run(const char *in_size, const char *out_size, const plan_request *request,
              vidscale_error *error) {
    vidscale_mode mode = driven_mode_of(&request->settings, 0, 0, 0);
    if (!read_size(in_size, &mode.x.in, &mode.y.in, error) ||
        !read_size(out_size, &mode.x.out, &mode.y.out, error)) {
        return false;
    }
    preset_remark_overrides(&request->design);
    const uint32_t width = mode.x.crop_size != 0 ? mode.x.crop_size : mode.x.in;
    const uint32_t height = mode.y.crop_size != 0 ? mode.y.crop_size : mode.y.in;
    if (kernel_is_area(request->design.kernel) && (width < mode.x.out || height < mode.y.out)) {
        remark_enlarging_area(&request->design);
    }
    const double fps = request->timing.fps != 0 ? request->timing.fps : USUAL_FPS;
    return plan_is_live(request) ? plan_live(&mode, fps, request, error)
                                 : plan_tiled(&mode, fps, request, error);
}
