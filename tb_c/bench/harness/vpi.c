/* $bench_clock(outputs, inputs, finished) for Icarus. */
#include <vpi_user.h>

#include "bench/harness/harness.h"

static vpiHandle outputs_handle, inputs_handle, finished_handle;

static PLI_INT32 find_arguments(PLI_BYTE8 *unused __attribute__((unused))) {
    vpiHandle arguments = vpi_iterate(vpiArgument, vpi_handle(vpiSysTfCall, NULL));
    outputs_handle = vpi_scan(arguments);
    inputs_handle = vpi_scan(arguments);
    finished_handle = vpi_scan(arguments);
    vpi_free_object(arguments);
    return 0;
}

static PLI_INT32 call(PLI_BYTE8 *unused __attribute__((unused))) {
    s_vpi_value value = {.format = vpiVectorVal};
    vpi_get_value(outputs_handle, &value);
    top_outputs outputs;
    for (size_t word = 0; word < PIN_WORDS; word++) {
        outputs.value[word] = (uint32_t)value.value.vector[word].aval;
        outputs.unknown[word] = (uint32_t)value.value.vector[word].bval;
    }

    uint32_t inputs[PIN_WORDS] = {0};
    s_vpi_value finished = {.format = vpiIntVal, .value.integer = harness_clock(&outputs, inputs)};
    vpi_put_value(finished_handle, &finished, NULL, vpiNoDelay);

    s_vpi_vecval words[PIN_WORDS];
    for (size_t word = 0; word < PIN_WORDS; word++) {
        words[word] = (s_vpi_vecval){.aval = (PLI_INT32)inputs[word]};
    }
    value.value.vector = words;
    vpi_put_value(inputs_handle, &value, NULL, vpiNoDelay);
    return 0;
}

static void register_task(void) {
    s_vpi_systf_data task = {
        .type = vpiSysTask, .tfname = "$bench_clock", .calltf = call, .compiletf = find_arguments};
    vpi_register_systf(&task);
}

void (*vlog_startup_routines[])(void) = {register_task, NULL};
