/* Every pair of small sizes, on each axis of each datapath. */
#include "tests/support/any_batch.h"

typedef struct {
    const char *design;
    const design_top *top;
    uint32_t everyday_largest; /* 0 leaves it to the full suite */
} datapath;

/* Other programs build all of these anyway. */
static const datapath datapaths[] = {
    {"default", &top_xy_scaler, 16},
    {"lanczos2", &top_xy_scaler, 16},
    {"bilinear", &top_stream_scaler, 16},
    {"bilinear KERNEL=nearest", &top_stream_scaler, 0},
    {"bilinear-gray10 USE_DSP=0", &top_stream_scaler, 0},
    {SHARED_420, &top_vidscale_axi, 16},
    {"axi FORMAT=gray PPC=2", &top_vidscale_axi, 0},
    {"axi FORMAT=gray PPC=4", &top_vidscale_axi, 0},
    {"axi FORMAT=gray PPC=8", &top_vidscale_axi, 0},
    {DEEP_ONE_ENGINE, &top_vidscale_axis, 0},
    {DEEP_PPC_2, &top_vidscale_axis, 0},
};

static rtl_batch *start(const datapath *path) {
    return any_new(path->top, path->design, BENCH_VERILATOR, 10);
}

static void add_frame(rtl_batch *batch, uint32_t in_width, uint32_t in_height, uint32_t out_width,
                      uint32_t out_height) {
    bench_frame *frame = batch_add(batch, in_width, in_height, out_width, out_height);
    if (batch->design.top != &top_stream_scaler) {
        return;
    }
    /* The steps of this preset stop short of 16, so a greater reduction ends early. */
    const uint32_t steepest = 16 * 4096 - 1;
    frame->settings.pitch_x = in_width >= 15 * out_width ? steepest : 0;
    frame->settings.pitch_y = in_height >= 15 * out_height ? steepest : 0;
}

static void every_pair_equals_the_model(void **state) {
    const datapath *path = *state;
    const uint32_t largest = suite_is_full() ? 40 : path->everyday_largest;
    rtl_batch *batch = start(path);
    const uint32_t across = 1 + vidscale_format_halves_width(batch->format);
    const uint32_t down = 1 + vidscale_format_halves_height(batch->format);
    for (uint32_t pair = 0; pair < largest * largest; pair++) {
        const uint32_t a = 1 + pair / largest;
        const uint32_t b = 1 + pair % largest;
        if (a % down != 0 || b % down != 0) {
            continue;
        }
        if (batch->count == BATCH_MAX_FRAMES) {
            axis_passes(batch);
            batch = start(path);
        }
        /* Half the pairs are turned round going down, so one axis grows as the other shrinks. */
        const bool turned = (a + b) / down % 2 != 0;
        add_frame(batch, a + a % across, turned ? b : a, b + b % across, turned ? a : b);
    }
    axis_passes(batch);
}

int main(void) {
    int failed = 0;
    for (size_t i = 0; i < COUNT(datapaths); i++) {
        const struct CMUnitTest one[] = {{.name = datapaths[i].design,
                                          .test_func = every_pair_equals_the_model,
                                          .initial_state = (void *)&datapaths[i]}};
        if (datapaths[i].everyday_largest != 0 || suite_is_full()) {
            failed += cmocka_run_group_tests(one, NULL, NULL);
        }
    }
    return failed;
}
