#include "evobeat_math.h"

#include "evobeat_numbers.h"
#include "evobeat_parts.h"

#define FLAT 1e-14f
#define AT(ring, place) detector->ring[(uint32_t)(place) % EVOBEAT_PT_RING]

static bool exists(const evobeat_pt_peak *peak)
{
    return peak->height > 0.0f;
}

void evobeat_detector_start(evobeat_detector *detector)
{
    detector->interval = EVOBEAT_PT_SECOND;
}

static void accept(evobeat_detector *detector, evobeat_marks *marks, const evobeat_pt_peak *peak, float pace)
{
    detector->signal_level += (peak->height - detector->signal_level) * pace;
    if (exists(&detector->last)) {
        const float since = evobeat_elapsed(peak->mark - detector->last.mark);
        detector->interval += (evobeat_min(since, 2.0f * detector->interval) - detector->interval) * 0.125f;
    }
    detector->last = *peak;
    detector->passed_over.height = 0.0f;
    if (peak->mark >= 0 && peak->mark < detector->inputs) {
        evobeat_marks_add(marks, peak->mark, false);
    }
}

static void judge(evobeat_detector *detector, evobeat_marks *marks, const evobeat_pt_peak *peak)
{
    const int64_t since = exists(&detector->last) ? peak->mark - detector->last.mark : INT64_MAX;
    if (since < EVOBEAT_PT_REFRACTORY) {
        return;
    }
    const float threshold = detector->noise_level + 0.25f * (detector->signal_level - detector->noise_level);
    /* The slopes are squared, so a quarter stands for the paper's half. */
    const bool t_wave = since < EVOBEAT_PT_T_WAVE && peak->slope < detector->last.slope / 4.0f;
    if (peak->height > threshold && !t_wave) {
        accept(detector, marks, peak, 0.125f);
        return;
    }
    detector->noise_level += (peak->height - detector->noise_level) * 0.125f;
    if (!t_wave && peak->height > threshold / 2.0f && peak->height > detector->passed_over.height) {
        detector->passed_over = *peak;
    }
}

static void end_learning(evobeat_detector *detector, evobeat_marks *marks)
{
    detector->has_levels = true;
    for (uint32_t i = 0; i < detector->learned; i++) {
        detector->signal_level = evobeat_max(detector->signal_level, detector->learning[i].height / 2.0f);
    }
    for (uint32_t i = 0; i < detector->learned; i++) {
        judge(detector, marks, &detector->learning[i]);
    }
    detector->learned = 0;
}

static void found(evobeat_detector *detector, evobeat_marks *marks, const evobeat_pt_peak *peak)
{
    if (detector->has_levels) {
        judge(detector, marks, peak);
        return;
    }
    detector->learning[detector->learned++] = *peak;
    if (peak->mark - detector->learning[0].mark > EVOBEAT_PT_LEARNING) {
        end_learning(detector, marks);
    }
}

static void locate(evobeat_detector *detector, float height)
{
    const int64_t first = detector->now - EVOBEAT_PT_WINDOW - EVOBEAT_PT_DELAY;
    const float level = (AT(signal, first - EVOBEAT_PT_BASELINE) + AT(signal, detector->now)) / 2.0f;
    evobeat_pt_peak peak = {first, height, 0.0f};
    for (int64_t at = first; at <= detector->now; at++) {
        if (magnitude(AT(signal, at) - level) > magnitude(AT(signal, peak.mark) - level)) {
            peak.mark = at;
        }
        peak.slope = evobeat_max(peak.slope, AT(slopes, at));
    }
    detector->rising = peak;
    detector->rising_since = detector->now;
}

static void integrate(evobeat_detector *detector, float sample)
{
    const float bridged = AT(signal, detector->now) = evobeat_bridge_push(&detector->bridge, sample);
    const float filtered = evobeat_sections_push(evobeat_pt_filter, detector->sections, 2, bridged);
    const float slope = filtered - detector->last_filtered;
    const float squared = AT(slopes, detector->now) = slope * slope;
    detector->last_filtered = filtered;
    detector->sum += squared - AT(slopes, detector->now - EVOBEAT_PT_WINDOW);
    detector->fresh_sum += squared;
    if (++detector->summed == EVOBEAT_PT_WINDOW) {
        /* Starting over keeps rounding errors from piling up. */
        detector->sum = detector->fresh_sum;
        detector->fresh_sum = 0.0f;
        detector->summed = 0;
    }
}

static void advance(evobeat_detector *detector, evobeat_marks *marks, float sample)
{
    const float before = detector->sum;
    integrate(detector, sample);
    if (detector->sum < before && before > FLAT && before > detector->rising.height &&
        (exists(&detector->rising) || detector->now - detector->rising_since > EVOBEAT_PT_REST)) {
        locate(detector, before);
    }
    if (exists(&detector->rising) && detector->now - detector->rising_since >= EVOBEAT_PT_REFRACTORY) {
        found(detector, marks, &detector->rising);
        detector->rising.height = 0.0f;
    }
    if (detector->learned > 0 && detector->now - detector->learning[0].mark > EVOBEAT_PT_LONGEST_WAIT) {
        end_learning(detector, marks);
    }
    if (exists(&detector->passed_over) && exists(&detector->last) &&
        evobeat_elapsed(detector->now - EVOBEAT_PT_SETTLING - detector->last.mark) >
            evobeat_min(1.66f * detector->interval, (float)EVOBEAT_PT_LONGEST_WAIT)) {
        accept(detector, marks, &detector->passed_over, 0.25f);
    }
    detector->now++;
}

void evobeat_detector_push(evobeat_detector *detector, evobeat_marks *marks, float sample)
{
    detector->inputs++;
    advance(detector, marks, sample);
}

void evobeat_detector_flush(evobeat_detector *detector, evobeat_marks *marks)
{
    for (uint32_t i = 0; i < EVOBEAT_PT_TAIL; i++) {
        advance(detector, marks, EVOBEAT_MISSING);
    }
    end_learning(detector, marks);
}
