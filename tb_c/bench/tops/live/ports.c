/* The settings and coefficients of vidscale_live, on its ports. */
#include "state.h"

/* The words and bits of sim/shells/vidscale_live_shell.sv. */
enum {
    COLUMNS,
    LINES,
    OUTPUT_SIZE,
    HSF,
    VSF,
    SELECT,
    WEIGHT,
    CONTROL_WORDS
};
enum {
    WEIGHT_SET = 20,
    WEIGHT_FIRST = 24,
    WEIGHT_VALID = 25
};

static void order_frame(live_bench *bench) {
    const vidscale_rect *aperture = &bench->source.aperture;
    const live_spoil spoil = bench->source.trial.spoil;
    const vidscale_settings settings = live_frame_settings(bench);
    const uint32_t width =
        spoil == LIVE_TOO_WIDE ? live_in_line_width(&bench->session->design) + 2 : aperture->width;
    const uint32_t out_width =
        spoil == LIVE_OUTPUT_TOO_WIDE ? bench->session->traits.line_width + 2 : settings.width;
    const uint32_t right = aperture->x + width - 1;
    const uint32_t bottom = aperture->y + aperture->height - 1;
    const uint32_t left = spoil == LIVE_COLUMNS_REVERSED ? right + 3 : aperture->x;
    const uint32_t top = spoil == LIVE_LINES_REVERSED ? bottom + 3 : aperture->y;
    bench->control_pins[COLUMNS] = (right << 16 | left) + (spoil == LIVE_ODD_START ? 0x10001 : 0);
    bench->control_pins[LINES] = bottom << 16 | top;
    bench->control_pins[OUTPUT_SIZE] =
        spoil == LIVE_NO_OUTPUT ? 0 : settings.height << 16 | out_width;
    bench->control_pins[HSF] = settings.pitch_x;
    bench->control_pins[VSF] = settings.pitch_y;
    bench->control_pins[SELECT] = bench->order.mode.coeff_set;
    bench->order.open = bench->sets.choice.load;
}

static void drive(live_bench *bench, uint32_t seen) {
    live_order *order = &bench->order;
    bench_session *session = bench->session;
    bench->control_pins[WEIGHT] = 0;
    bench->writes += (seen & LIVE_WEIGHT_TAKEN) != 0;
    order->open = order->open && bench->writes < sets_load_length(&bench->sets);
    if (order->open && !live_set_is_awaited(bench, seen)) {
        bench->control_pins[WEIGHT] =
            sets_load_word(&bench->sets, bench->writes) | order->mode.coeff_set << WEIGHT_SET |
            (uint32_t)(bench->writes == 0) << WEIGHT_FIRST | 1U << WEIGHT_VALID;
        bench->quiet = 0;
    }
    /* From a frame's first pixel on, its settings have been taken. */
    for (unsigned word = COLUMNS; bench->source.sent != 0 && word <= VSF; word++) {
        bench->control_pins[word] = (uint32_t)session_random(session);
    }
}

const live_control live_by_ports = {.order = order_frame, .drive = drive, .words = CONTROL_WORDS};
