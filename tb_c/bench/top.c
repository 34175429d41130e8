#include "top.h"

#include <string.h>

static const bench_top *const tops[] = {&top_xy_scaler, &top_stream_scaler, NULL};

const bench_top *top_find(const char *name) {
    const bench_top *const *top = tops;
    while (*top != NULL && strcmp((*top)->name, name) != 0) {
        top++;
    }
    return *top;
}

uint32_t top_value(const bench_design *design, size_t index) {
    const design_param *param = &design->params[index];
    return param->given ? param->value : design->top->params[index].module_default;
}

void top_give(bench_design *design, size_t index, uint32_t value) {
    design->params[index].value = value;
    design->params[index].given = true;
}
