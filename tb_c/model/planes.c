/* The model of vidscale_planes. */
#include "planes.h"

#include "scaler_pair.h"

/* One axis of one plane. `half` is 1 where the plane has half the samples of the picture. */
static vidscale_axis plane_axis(const vidscale_filter *filter, const vidscale_axis_filter *own,
                                const vidscale_axis_settings *settings, bool chroma,
                                unsigned half) {
    vidscale_axis axis = {
        .filter = *own,
        .antialias = filter->antialias,
        .lean = filter->lean,
        .size_in = settings->size_in >> half,
        .size_out = settings->size_out >> half,
        .span_in = settings->tile.whole_in,
        .span_out = settings->tile.whole_out,
        .origin_in = settings->tile.in >> half,
        .origin_out = settings->tile.out >> half,
    };
    if (settings->pitch != 0) {
        axis.span_in = settings->pitch;
        axis.span_out = filter->fine_pitch ? 1U << 20 : 1U << 12;
    }
    if (chroma && own->chroma_table != NULL) {
        axis.filter.table = own->chroma_table;
    }
    return axis;
}

bool vidscale_planes(const vidscale_setup *setup, vidscale_frame *frame, vidscale_error *error) {
    const vidscale_filter *filter = setup->filter;
    vidscale_picture scaled = {0};
    if (!vidscale_picture_create(&scaled, setup->x.size_out, setup->y.size_out, frame->format,
                                 frame->depth, error)) {
        return false;
    }
    for (unsigned p = 0; p < vidscale_format_planes(frame->format); p++) {
        const unsigned half_x = vidscale_frame_half_x(frame, p);
        const unsigned half_y = vidscale_frame_half_y(frame, p);
        const bool chroma = half_x != 0;
        vidscale_axis x = plane_axis(filter, &filter->x, &setup->x, chroma, half_x);
        vidscale_axis y = plane_axis(filter, &filter->y, &setup->y, chroma, half_y);
        x.cosited = chroma && frame->format != VIDSCALE_YUV420_JPEG;
        y.cosited = chroma && frame->format == VIDSCALE_YUV420_BT2020;
        if (!vidscale_scaler_pair(&frame->planes[p], &x, &y, filter->vertical_first, frame->depth,
                                  &scaled.planes[p], error)) {
            vidscale_picture_free(&scaled);
            return false;
        }
    }
    vidscale_frame_replace(frame, &scaled);
    return true;
}
