/* Firmware for soc.py. It zooms in by one step at each frame's interrupt. If the source stops in
 * the middle of a frame, the scaler's time-out ends that frame, and the zoom starts again. */
#include <generated/csr.h>
#include <generated/mem.h>
#include <irq.h>

#include <vidscale/driver.h>

#define FRAMES 7      /* after which the demonstration ends */
#define PATIENCE 2000 /* the time-out, in clocks without input during a frame */
#define EVENT(name) VIDSCALE_MASK(EVENTS, name)

static vidscale_device scaler;
static volatile uint32_t events; /* set by isr, and taken by the main loop */

static uint32_t read32(void *base, uint32_t offset) {
    return ((volatile uint32_t *)base)[offset / 4];
}

static void write32(void *base, uint32_t offset, uint32_t value) {
    ((volatile uint32_t *)base)[offset / 4] = value;
}

static void say(const char *text) {
    for (; *text != '\0'; text++) {
        while (uart_txfull_read() != 0) {
        }
        uart_rxtx_write((uint8_t)*text);
    }
}

/* LiteX's start-up code calls this for any interrupt. Taking the events clears the scaler's irq. */
void isr(void) {
    events |= vidscale_take_events(&scaler);
}

static uint32_t wait_for_events(void) {
    while (events == 0) {
    }
    irq_setie(0);
    const uint32_t taken = events;
    events = 0;
    irq_setie(1);
    return taken;
}

/* Cuts 1/48 of the input from each end for every step. These lengths are in 256ths of a pixel. */
static void trim(vidscale_mode_axis *axis, uint32_t step) {
    const uint32_t margin = 256 * axis->in * step / 48;
    const uint32_t size = 256 * axis->in - 2 * margin;
    axis->crop_start = margin / 256;
    axis->crop_start_fraction = margin % 256;
    axis->crop_size = size / 256;
    axis->crop_size_fraction = size % 256;
}

static vidscale_result zoom_to(uint32_t step) {
    static vidscale_mode mode = {.x = {.in = 32, .out = 48}, .y = {.in = 18, .out = 27}};
    trim(&mode.x, step);
    trim(&mode.y, step);
    return vidscale_commit(&scaler, &mode);
}

static vidscale_result run(void) {
    const vidscale_bus bus = {.read = read32, .write = write32, .context = (void *)SCALER_BASE};
    vidscale_result result = vidscale_open(&scaler, &bus);
    if (result != VIDSCALE_OK) {
        return result;
    }
    vidscale_enable_irq(&scaler, EVENT(COMMIT_TAKEN) | EVENT(FRAME_DONE) | EVENT(TIMEOUT));
    scaler_ev_enable_write(1);
    irq_setmask(1U << SCALER_INTERRUPT);
    irq_setie(1);

    uint32_t step = 0;
    result = vidscale_set_timeout(&scaler, PATIENCE);
    if (result == VIDSCALE_OK) {
        result = zoom_to(step);
    }
    while (result == VIDSCALE_OK && vidscale_frames(&scaler) < FRAMES) {
        const uint32_t happened = wait_for_events();
        if ((happened & EVENT(TIMEOUT)) != 0) {
            say("firmware: the source died, so the zoom starts again\n");
            step = 0;
            result = zoom_to(step);
        } else if ((happened & EVENT(COMMIT_TAKEN)) != 0) {
            result = zoom_to(++step);
        }
    }
    return result;
}

int main(void) {
    const vidscale_result result = run();
    say("firmware: ");
    say(result == VIDSCALE_OK ? "done" : vidscale_result_text(result));
    say("\n");
    while (uart_txempty_read() == 0) {
    }
    finished_out_write(1);
    return 0;
}
