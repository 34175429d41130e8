/* The control of vidscale_fixed: its settings are parameters, and its status is one pin. */
#include "state.h"

/* The words and bits of sim/shells/vidscale_fixed_shell.sv. */
enum {
    CONTROL_WORDS = 1,
    ERROR_PIN = 1
};

/* The pin does not say which error it stands for, so it stands for all that the frame may raise. */
static void watch_error(axis_bench *bench, const top_outputs *pins) {
    const uint32_t allowed = bench->source.allowed_errors;
    if (pins->unknown[OUT_STATUS] != 0) {
        session_fail(bench->session, "status", "error is X or Z");
    } else if ((pins->value[OUT_STATUS] & ERROR_PIN) != 0) {
        axis_note_errors(bench, allowed != 0 ? allowed : VIDSCALE_ERROR_EVENTS);
        bench->error_pulses++;
    }
}

static bool watch(axis_bench *bench, const top_outputs *pins) {
    axis_order *order = &bench->order;
    watch_error(bench, pins);
    bench->frames = (uint32_t)bench->session->result.frames; /* no pin reports them */
    if (order->open && order->trial.delay == 0) {
        bench->committed = order->mode;
        order->open = false;
        order->released = true;
    }
    return false;
}

const axis_control axis_by_parameters = {.watch = watch, .words = CONTROL_WORDS};
