/* The kinds of fault, and how each is put into a batch for the tops that it applies to. */
#ifndef TESTS_FAULTS_H
#define TESTS_FAULTS_H

#include "rtl_batch.h"

/* Adds `count` faults, the kinds in turn, each with a good frame after it. Faults of the batch
 * before are then spent. */
void faults_add(rtl_batch *batch, unsigned count);

typedef struct {
    uint32_t flags;  /* bits of EVENTS */
    uint32_t pulses; /* of all kinds together */
} faults_due;

/* The errors that an AXI4-Stream top raises for raw beats with possible settings, when they come
 * after a whole frame. It follows the table of errors in docs/vidscale_axis.md. */
faults_due faults_flags(const bench_frame *frame, unsigned lanes);

#endif
