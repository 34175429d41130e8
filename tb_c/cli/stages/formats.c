/* Works out the output's format from --format and the input's. */
#include "formats.h"

#include "design/top.h"
#include "model/pixels.h"

vidscale_format formats_out(const frame_task *task) {
    const vidscale_format in = task->in->picture.format;
    const word_request format = task->asked->format;
    const bool keeps_siting =
        format.which == FORMAT_WORD_YUV420 && vidscale_format_halves_height(in);
    return !format.given || keeps_siting
               ? in
               : vidscale_format_of_words(format.which, SITING_WORD_MPEG2);
}

bool formats_check(const frame_task *task, vidscale_error *error) {
    const bool alpha_in = task->in->picture.format == VIDSCALE_RGBA;
    const bool alpha_out = formats_out(task) == VIDSCALE_RGBA;
    if (alpha_in && !alpha_out) {
        return vidscale_fail(error, "--format %s cannot hold the alpha that --alpha keeps",
                             top_word(PARAM_FORMAT, task->asked->format.which));
    }
    return alpha_in || !alpha_out ||
           vidscale_fail(error, "--format rgba needs an input that has alpha");
}

bool format_has_luma(vidscale_format format) {
    return !vidscale_format_is_rgb(format);
}

uint32_t format_grain_x(vidscale_format format) {
    return vidscale_format_halves_width(format) ? 2 : 1;
}

uint32_t format_grain_y(vidscale_format format) {
    return vidscale_format_halves_height(format) ? 2 : 1;
}
