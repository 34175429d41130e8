/* Linux user space: sets a scaler's sizes through UIO, and then reports on its frames.
 *     uio_scale /dev/uio0 1280x720 1920x1080 60 */
#define _POSIX_C_SOURCE 200809L
#include <err.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

#include <vidscale/driver.h>

static uint32_t read32(void *base, uint32_t offset) {
    return ((volatile uint32_t *)base)[offset / 4];
}

static void write32(void *base, uint32_t offset, uint32_t value) {
    ((volatile uint32_t *)base)[offset / 4] = value;
}

static void check(vidscale_result result) {
    if (result != VIDSCALE_OK) {
        errx(1, "%s", vidscale_result_text(result));
    }
}

/* The kernel masks the interrupt each time that it comes, and a write of 1 unmasks it. */
static void wait_for_interrupt(int uio) {
    int32_t word = 1;
    if (write(uio, &word, sizeof word) != sizeof word ||
        read(uio, &word, sizeof word) != sizeof word) {
        err(1, "cannot wait for the interrupt");
    }
}

static bool read_size(const char *text, uint32_t *width, uint32_t *height) {
    char more;
    return sscanf(text, "%5" SCNu32 "x%5" SCNu32 "%c", width, height, &more) == 2;
}

int main(int argc, char **argv) {
    vidscale_mode mode = {0};
    uint32_t frames = 0;
    char more;
    if (argc != 5 || !read_size(argv[2], &mode.x.in, &mode.y.in) ||
        !read_size(argv[3], &mode.x.out, &mode.y.out) ||
        sscanf(argv[4], "%9" SCNu32 "%c", &frames, &more) != 1) {
        errx(2, "usage: uio_scale DEVICE IN-WxH OUT-WxH FRAMES");
    }
    /* In UIO, an mmap offset of 0 selects the device's first region, which is the registers. */
    const int uio = open(argv[1], O_RDWR);
    void *base = uio < 0
                     ? MAP_FAILED
                     : mmap(NULL, VIDSCALE_MAP_BYTES, PROT_READ | PROT_WRITE, MAP_SHARED, uio, 0);
    if (base == MAP_FAILED) {
        err(1, "%s", argv[1]);
    }

    vidscale_device scaler;
    check(
        vidscale_open(&scaler, &(vidscale_bus){.read = read32, .write = write32, .context = base}));
    vidscale_take_events(&scaler); /* clears events from before this program started */
    const uint32_t first = vidscale_frames(&scaler);
    check(vidscale_commit(&scaler, &mode));
    vidscale_enable_irq(&scaler, VIDSCALE_MASK(EVENTS, FRAME_DONE) | VIDSCALE_ERROR_EVENTS);

    uint32_t done = 0;
    while (done < frames) {
        wait_for_interrupt(uio);
        const uint32_t errors = vidscale_take_events(&scaler) & VIDSCALE_ERROR_EVENTS;
        if (errors != 0) {
            printf("after %" PRIu32 " frames: the errors 0x%" PRIx32 " of EVENTS\n", done, errors);
        }
        done = vidscale_frames(&scaler) - first;
    }
    vidscale_enable_irq(&scaler, 0);
    printf("%" PRIu32 " frames have left, and the scaler runs on\n", done);
    return 0;
}
