/* A preset as the user has changed it, for jobs and for plans. */
#ifndef CLI_PRESET_H
#define CLI_PRESET_H

#include "design/design.h"
#include "request.h"

/* The preset `name`, or the first for NULL, with all of `changes` applied. */
bool preset_with_changes(rtl_design *design, const char *name, const design_request *changes,
                         vidscale_error *error);

/* The top of the preset that --preset names, or NULL if it names none that can be read. */
const design_top *preset_top(const design_request *request);

/* The last --param that sets `name`, as NAME=VALUE, or NULL. `name` may be such a text itself. */
const char *preset_param(const design_request *changes, const char *name);

/* Notes each --param that a later one, or --kernel, replaces with another value. */
void preset_remark_overrides(const design_request *changes);

/* Notes a --param SITING for a design that has no use for it. */
void preset_remark_siting(const design_request *changes, const rtl_design *design);

#endif
