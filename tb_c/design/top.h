/* What is known of a top module without simulating it: its parameters, the jobs that it can do, and
 * its model. Each has a file in tops/; docs/bench.md gives the steps to add one. */
#ifndef DESIGN_TOP_H
#define DESIGN_TOP_H

#include "design.h"
#include "model/words.h"

#define MAX_SETS 8 /* of coefficients, in a top that can load them */

/* Those from PARAM_KERNEL to PARAM_AXIS take a word, from the list of that name in words.h. */
typedef enum {
    PARAM_NUMBER,
    PARAM_KERNEL,
    PARAM_KERNEL_PIN, /* chosen at run time, so not passed to the module */
    PARAM_FORMAT,
    PARAM_SITING,
    PARAM_MATRIX,
    PARAM_CLAMP,
    PARAM_FIT,
    PARAM_AXIS,
    PARAM_TABLE_X, /* a file name, which the bench chooses */
    PARAM_TABLE_Y,
} param_kind;

/* A number that goes up to this is a colour, and may be written as 24'hRRGGBB. */
#define WHITE_RRGGBB 0xFFFFFFU

/* The fractions of a crop count these parts of a pixel. */
#define SUBPIXEL_PARTS 256U

typedef struct {
    const char *name;
    param_kind kind;
    uint32_t min, max;
    uint32_t module_default;
} top_param;

/* What follows from the parameters. */
typedef struct {
    vidscale_filter filter;
    unsigned depth;
    uint32_t line_width;
    bool loads_tables; /* the design's tables go in as coefficient set 1, and not as COEFFS */
    bool no_tiles;     /* a parameter has left them out */
    bool canvas;       /* by CANVAS or by FIT */
    bool interlaced;
    vidscale_matrix matrix; /* with registers, this and the range are only the values at reset */
    bool full_range;
} top_traits;

/* Every function but the last is needed. A top that takes no tables says so in `use_tables`. */
struct design_top {
    const char *name; /* of the module */
    const top_param *params;
    size_t param_count;

    /* Sets the parameters that go with the tables now in `design`. */
    bool (*use_tables)(rtl_design *design, vidscale_error *error);

    /* Changes the parameters that are not fixed to suit a frame, or says why it cannot be done. */
    bool (*fit)(rtl_design *design, const vidscale_picture *in, const vidscale_settings *settings,
                vidscale_error *error);

    top_traits (*traits)(const rtl_design *design);

    /* Creates what the output pins must carry. */
    bool (*model)(const rtl_design *design, const vidscale_settings *settings,
                  const vidscale_picture *in, vidscale_picture *out, vidscale_error *error);

    /* NULL, or changes a frame's settings to those that the parameters make of them, as FIT does.
     */
    void (*settle)(const rtl_design *design, vidscale_settings *settings);

    bool has_windows; /* it crops, and makes tiles */

    /* Its bench puts video text on the pins as it is, with any idle clocks and ragged lines. */
    bool plays_captures;

    /* Its sizes are parameters, so a preset of it is no one build, but is meant to follow a job. */
    bool made_for_the_job;

    /* It finds its source's size and fields by itself, and has a background, with no stage. */
    bool measures_source;

    /* NULL, or what to tell a user whose --param has chosen this top. */
    const char *choice_note;
};

/* Whether `assignment`, which is NAME=VALUE, names this parameter. */
bool top_is_named_in(const top_param *param, const char *assignment);

/* Whether it names any parameter of the design's top. A bare name will do. */
bool top_has(const rtl_design *design, const char *assignment);

/* The index in the top's list of a parameter that it is known to have. */
size_t top_index(const rtl_design *design, const char *name);

/* The value of the parameter at `index` in the top's list, or with that name. */
uint32_t top_value(const rtl_design *design, size_t index);
uint32_t top_value_named(const rtl_design *design, const char *name);

/* The axis that ADAPTIVE names. It is none for a top that lacks that parameter. */
axis_word top_adaptive_axis(const rtl_design *design);

/* Gives a parameter a value that design_fit may still change. */
void top_give(rtl_design *design, size_t index, uint32_t value);

/* The same, unless design_set has fixed it. Returns whether the parameter now has that value. */
bool top_follow(rtl_design *design, size_t index, uint32_t value);

/* As top_follow, for a parameter that stands for a setting of the job, and with an error. */
bool top_follow_job(rtl_design *design, size_t index, uint32_t value, vidscale_error *error);

/* The width of the lines that the line RAMs of a polyphase top must hold: those that reach its y
 * scaler. It is 0 in bypass. */
uint32_t top_stored_width(const vidscale_filter *filter, const vidscale_picture *in,
                          const vidscale_settings *settings);

/* Which lines those are, for a message: "input" or "output". */
const char *top_stored_side(const vidscale_filter *filter);

/* Whether the settings ask for a tile of a build that has none. Bypass ignores them. */
bool top_lacks_tiles_for(const top_traits *traits, const vidscale_settings *settings);

/* Whether the build puts out colours that it was not given, so that its matrix and range count. */
bool top_makes_colours(const top_traits *traits);

/* The settings with which the RTL takes a frame. An interlaced build knows only fields, so it takes
 * a picture that is none as a top field. */
vidscale_settings top_settings(const rtl_design *design, const vidscale_settings *asked);

/* The word for `value` of a parameter that is not a number, or NULL past the last. */
const char *top_word(param_kind kind, uint32_t value);

typedef struct {
    char text[16];
} value_text;

/* A value as design_set takes it: a number, a colour or a bare word. */
value_text top_value_text(const top_param *param, uint32_t value);

static inline bool top_is_colour(const top_param *param) {
    return param->kind == PARAM_NUMBER && param->max == WHITE_RRGGBB;
}

#endif
