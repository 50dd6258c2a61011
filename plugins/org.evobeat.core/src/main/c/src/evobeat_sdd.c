#include "evobeat_sdd.h"

#include <math.h>
#include <stdbool.h>

/* A filter leaves rounding noise on a flat line. This is above that, and below any QRS. */
#define FLAT 1e-8f
#define MISSING (-1.0f)

void evobeat_sdd_start(evobeat_sdd *detector)
{
    for (uint32_t i = 0; i < detector->sizes.window; i++) {
        detector->samples[i] = NAN;
        detector->differences[i] = MISSING;
    }
    detector->now = 0;
    detector->warm_up = detector->sizes.radius + 1;
    detector->largest_count = 0;
    detector->peak_count = 0;
    detector->seen_in_block = 0;
    detector->present_in_block = 0;
    detector->threshold = INFINITY;
    detector->block_start = 0;
    detector->earliest_beat = 0;
}

static void replace_top(float *heap, uint32_t size, float value)
{
    uint32_t at = 0;
    for (uint32_t child = 1; child < size; child = 2 * at + 1) {
        if (child + 1 < size && heap[child + 1] < heap[child]) {
            child++;
        }
        if (heap[child] >= value) {
            break;
        }
        heap[at] = heap[child];
        at = child;
    }
    heap[at] = value;
}

static void offer(evobeat_sdd *detector, float value)
{
    float *heap = detector->largest;
    if (detector->largest_count < detector->sizes.keep) {
        uint32_t at = detector->largest_count++;
        while (at > 0 && heap[(at - 1) / 2] > value) {
            heap[at] = heap[(at - 1) / 2];
            at = (at - 1) / 2;
        }
        heap[at] = value;
    } else if (value > heap[0]) {
        replace_top(heap, detector->largest_count, value);
    }
}

/* Gives the value of this rank, where 1 is the largest, and forgets all values. */
static float drain(evobeat_sdd *detector, uint32_t rank)
{
    uint32_t size = detector->largest_count;
    while (size > rank) {
        size--;
        replace_top(detector->largest, size, detector->largest[size]);
    }
    detector->largest_count = 0;
    return size == 0 ? INFINITY : detector->largest[0];
}

static bool is_peak(const evobeat_sdd *detector, uint32_t centre, float height)
{
    const uint32_t mask = detector->sizes.window - 1;
    for (uint32_t offset = 1; offset <= detector->sizes.radius; offset++) {
        if (detector->differences[(centre - offset) & mask] >= height ||
            detector->differences[(centre + offset) & mask] > height) {
            return false;
        }
    }
    return true;
}

/* The offset of the sample that lies farthest from the mean of those within the radius. */
static int32_t largest_deflection(const evobeat_sdd *detector, uint32_t centre)
{
    const uint32_t mask = detector->sizes.window - 1;
    const int32_t radius = (int32_t)detector->sizes.radius;
    float sum = 0.0f;
    int32_t count = 0;
    for (int32_t offset = -radius; offset <= radius; offset++) {
        const float sample = detector->samples[(centre + (uint32_t)offset) & mask];
        if (isfinite(sample)) {
            sum += sample;
            count++;
        }
    }
    const float mean = sum / (float)count;
    float farthest = -1.0f;
    int32_t best = 0;
    for (int32_t offset = -radius; offset <= radius; offset++) {
        const float distance = fabsf(detector->samples[(centre + (uint32_t)offset) & mask] - mean);
        if (distance > farthest) {
            farthest = distance;
            best = offset;
        }
    }
    return best;
}

static void end_block(evobeat_sdd *detector)
{
    const evobeat_sdd_sizes *sizes = &detector->sizes;
    const uint32_t rank = (uint32_t)((uint64_t)sizes->keep * detector->present_in_block / sizes->block);
    const float own = drain(detector, rank < 1 ? 1 : rank);
    /* A scrap of a block may hold no beat at all, and its largest values would then be noise. */
    if (detector->present_in_block >= sizes->block / 4 || detector->threshold == INFINITY) {
        detector->threshold = own;
    }
    for (uint32_t i = 0; i < detector->peak_count; i++) {
        const int64_t mark = detector->block_start + detector->peaks[i].mark;
        if (detector->peaks[i].height >= detector->threshold && mark >= detector->earliest_beat) {
            detector->sink(detector->context, (uint64_t)mark);
            detector->earliest_beat = mark + sizes->radius + 1;
        }
    }
    detector->block_start += detector->seen_in_block;
    detector->peak_count = 0;
    detector->seen_in_block = 0;
    detector->present_in_block = 0;
}

static void examine(evobeat_sdd *detector, uint32_t centre)
{
    const float height = detector->differences[centre & (detector->sizes.window - 1)];
    if (height >= 0.0f) {
        detector->present_in_block++;
        offer(detector, height);
        if (height > FLAT && is_peak(detector, centre, height)) {
            evobeat_sdd_peak *peak = &detector->peaks[detector->peak_count++];
            peak->height = height;
            peak->mark = (int32_t)detector->seen_in_block + largest_deflection(detector, centre);
        }
    }
    if (++detector->seen_in_block == detector->sizes.block) {
        end_block(detector);
    }
}

void evobeat_sdd_push(evobeat_sdd *detector, float sample)
{
    const uint32_t mask = detector->sizes.window - 1;
    const uint32_t now = detector->now++; /* may wrap: only its low bits are used */
    const float previous = detector->samples[(now - 1) & mask];
    const float bend = (sample - previous) - (previous - detector->samples[(now - 2) & mask]);
    const float squared = bend * bend;
    detector->samples[now & mask] = sample;
    detector->differences[(now - 1) & mask] = isfinite(squared) ? squared : MISSING;
    if (detector->warm_up > 0) {
        detector->warm_up--;
    } else {
        examine(detector, now - detector->sizes.radius - 1);
    }
}

void evobeat_sdd_flush(evobeat_sdd *detector)
{
    for (uint32_t i = 0; i <= detector->sizes.radius; i++) {
        evobeat_sdd_push(detector, NAN);
    }
    end_block(detector);
}
