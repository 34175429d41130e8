#include "ideal.h"

#include <math.h>
#include <stdlib.h>

static double sinc(double x) {
    return x == 0 ? 1 : sin(M_PI * x) / (M_PI * x);
}

static double bessel_i0(double x) {
    double sum = 1;
    double term = 1;
    for (int n = 1; n < 24; n++) {
        term *= x * x / (4 * n * n);
        sum += term;
    }
    return sum;
}

/* Mitchell and Netravali's family. */
static double cubic(double b, double c, double x) {
    if (x < 1) {
        return (((12 - 9 * b - 6 * c) * x + 12 * b + 6 * c - 18) * x * x + 6 - 2 * b) / 6;
    }
    return (2 - x) * (2 - x) * (b * (2 - x) / 6 - c * (x - 1));
}

double ideal_kernel_at(vidscale_kernel kernel, double distance) {
    const double x = fabs(distance);
    switch (kernel) {
    case VIDSCALE_BICUBIC:
        return x < 2 ? cubic(0, 0.5, x) : 0;
    case VIDSCALE_MITCHELL:
        return x < 2 ? cubic(1.0 / 3, 1.0 / 3, x) : 0;
    case VIDSCALE_LANCZOS2:
        return x < 2 ? sinc(x) * sinc(x / 2) : 0;
    case VIDSCALE_LANCZOS3:
        return x < 3 ? sinc(x) * sinc(x / 3) : 0;
    case VIDSCALE_HAMMING:
        return x < 3 ? sinc(x) * (0.54 + 0.46 * cos(M_PI * x / 3)) : 0;
    case VIDSCALE_KAISER:
        return x < 3 ? sinc(x) * bessel_i0(4 * sqrt(1 - x * x / 9)) / bessel_i0(4) : 0;
    default:
        return fmax(0, 1 - x);
    }
}

static double weight_at(ideal_filter filter, double distance, double pitch) {
    if (filter.kernel == VIDSCALE_AREA) {
        return fmax(0, fmin(distance + 0.5, pitch / 2) - fmax(distance - 0.5, -pitch / 2));
    }
    return ideal_kernel_at(filter.kernel, distance / (filter.antialias ? fmax(1, pitch) : 1));
}

/* Makes `lines_out` lines of `length` from `lines_in`. `out` starts as zeros. */
static void mix_lines(ideal_filter filter, const double *in, long lines_in, double *out,
                      long lines_out, size_t length) {
    const double pitch = (double)lines_in / (double)lines_out;
    const double reach = 3 * fmax(1, pitch);
    for (long j = 0; j < lines_out; j++, out += length) {
        const double centre = ((double)j + 0.5) * pitch - 0.5;
        double total = 0;
        for (long i = lround(centre - reach); i <= lround(centre + reach); i++) {
            const double weight = weight_at(filter, (double)i - centre, pitch);
            const double *line =
                in + (size_t)fmin(fmax((double)i, 0), (double)lines_in - 1) * length;
            for (size_t x = 0; weight != 0 && x < length; x++) {
                out[x] += weight * line[x];
            }
            total += weight;
        }
        for (size_t x = 0; x < length; x++) {
            out[x] /= total;
        }
    }
}

static bool scale_plane(ideal_filter filter, const vidscale_plane *in, uint32_t width,
                        uint32_t height, double *out) {
    const size_t rows = in->height;
    double *turned = calloc((in->width > width ? in->width : width) * rows, sizeof *turned);
    double *columns = calloc(width * rows, sizeof *columns);
    const bool room = turned != NULL && columns != NULL;
    if (room) {
        for (size_t y = 0; y < rows; y++) {
            for (size_t x = 0; x < in->width; x++) {
                turned[x * rows + y] = in->samples[y * in->width + x];
            }
        }
        mix_lines(filter, turned, in->width, columns, width, rows);
        for (size_t y = 0; y < rows; y++) {
            for (size_t x = 0; x < width; x++) {
                turned[y * width + x] = columns[x * rows + y];
            }
        }
        mix_lines(filter, turned, in->height, out, height, width);
    }
    free(turned);
    free(columns);
    return room;
}

double *ideal_scale(ideal_filter filter, const vidscale_picture *in, uint32_t width,
                    uint32_t height, vidscale_error *error) {
    const size_t pixels = (size_t)width * height;
    const unsigned planes = vidscale_format_planes(in->format);
    double *out = calloc(planes * pixels, sizeof *out);
    bool room = out != NULL;
    for (unsigned p = 0; room && p < planes; p++) {
        room = scale_plane(filter, &in->planes[p], width, height, out + p * pixels);
    }
    if (!room) {
        free(out);
        vidscale_fail(error, "not enough memory for the ideal picture");
        return NULL;
    }
    const double white = (1U << in->depth) - 1;
    for (size_t i = 0; i < planes * pixels; i++) {
        out[i] = out[i] < 0 ? 0 : out[i];
        out[i] = out[i] > white ? white : out[i];
    }
    return out;
}

ideal_distance ideal_compare(const vidscale_picture *picture, const double *ideal) {
    const size_t pixels = (size_t)picture->width * picture->height;
    const unsigned planes = vidscale_format_planes(picture->format);
    double squares = 0;
    double largest = 0;
    for (unsigned p = 0; p < planes; p++) {
        for (size_t i = 0; i < pixels; i++) {
            const double miss = fabs(picture->planes[p].samples[i] - *ideal++);
            squares += miss * miss;
            largest = miss > largest ? miss : largest;
        }
    }
    const double white = (1U << picture->depth) - 1;
    return (ideal_distance){10 * log10(white * white * (double)(planes * pixels) / squares),
                            largest};
}
