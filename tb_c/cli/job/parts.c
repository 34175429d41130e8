/* Cuts a job's frames into parts, and joins and writes the scaled parts. */
#include "parts.h"

#include "cli/remarks.h"
#include "playback.h"

uint32_t parts_per_frame(const scaling_job *job) {
    return job->tiles.columns ? job->tiles.columns * job->tiles.rows : 1;
}

static bool cut_tile(parts *split, uint32_t index, job_part *part, vidscale_error *error) {
    const scaling_job *job = split->job;
    const vidscale_picture *whole = &job->frames.frame.picture;
    split->tiling =
        tiling_of(&job->design, whole, &job->settings, job->tiles.columns, job->tiles.rows);
    vidscale_picture_free(&split->cut);
    vidscale_tile tile;
    if (!tiling_plan(&split->tiling, index, VIDSCALE_OVERSCAN_ALL, &tile, error) ||
        !tiling_cut(whole, &tile.input, &split->cut, error)) {
        return false;
    }
    *part = (job_part){.picture = &split->cut, .settings = tiling_settings(&split->tiling, &tile)};
    return true;
}

video_result parts_next(parts *split, job_part *part, vidscale_error *error) {
    scaling_job *job = split->job;
    const uint32_t index = (uint32_t)(split->sent % parts_per_frame(job));
    const video_result result =
        index == 0 && split->sent > 0 ? job_next_frame(job, error) : VIDEO_FRAME;
    if (result != VIDEO_FRAME) {
        return result;
    }
    split->sent++;
    const video_frame *frame = &job->frames.frame;
    *part = (job_part){.picture = &frame->picture, .settings = job->settings, .idle = frame->idle};
    if (!repairs_add(split->repairs, &frame->ragged, error)) {
        return VIDEO_FAILED;
    }
    if ((job->tiles.columns && !cut_tile(split, index, part, error)) ||
        !design_accepts(&job->design, part->picture, &part->settings, error)) {
        stream_blame(&job->frames, error);
        return VIDEO_FAILED;
    }
    if (!split->has_long_gap &&
        playback_find_long_gap(&job->design, part->picture, part->idle, &split->long_gap)) {
        split->has_long_gap = true;
        stream_blame(&job->frames, &split->long_gap);
        remark("%s", split->long_gap.text);
    }
    return VIDEO_FRAME;
}

bool parts_take(parts *split, const vidscale_picture *scaled, vidscale_error *error) {
    scaling_job *job = split->job;
    const uint32_t count = parts_per_frame(job);
    const uint32_t index = (uint32_t)(split->taken++ % count);
    if (count > 1 && !tiling_join(&split->tiling, index, scaled, &split->joined, error)) {
        return false;
    }
    const video_frame frame = {.picture = count > 1 ? split->joined : *scaled,
                               .tags = job->out_tags};
    return index + 1 < count || stream_write(&job->frames, &frame, error);
}

void parts_free(parts *split) {
    vidscale_picture_free(&split->cut);
    vidscale_picture_free(&split->joined);
}
