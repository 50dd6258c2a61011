#include "evobeat_math.h"

#include "evobeat_evidence.h"

#define LONG_SILENCE 3.0f
#define contrast evobeat_contrast

float evobeat_contrast(float value, float other)
{
    return (value - other) / (value + other + FLT_MIN);
}

static float seconds(int64_t places)
{
    return evobeat_elapsed(places) * EVOBEAT_QRS_PLACE_SECONDS;
}

void evobeat_evidence_start(evobeat_evidence *known, const evobeat_candidate *tallest)
{
    known->level = known->low_level = known->last_height = tallest->height * 0.8f;
    known->recent_peak = tallest->height;
    known->deflection_level = tallest->deflection * 0.8f;
    known->slope_level = known->last_slope = tallest->slope * 0.8f;
    known->noise_level = known->level * 0.1f;
    known->interval = known->last_interval = 0.8f;
    known->irregularity = 0.2f;
}

/* It sinks in a long silence, in case the signal has shrunk. */
float evobeat_evidence_floor(const evobeat_evidence *known, int64_t place)
{
    const float share = seconds(place - known->last_mark) > LONG_SILENCE ? 0.002f : 0.1f;
    return evobeat_min(known->level, known->low_level) * share;
}

float evobeat_seconds_since_beat(const evobeat_evidence *known, const evobeat_candidate *candidate)
{
    return known->has_last_beat ? seconds(candidate->place + candidate->shift - known->last_mark) : EVOBEAT_INFINITY;
}

static float expected_since(const evobeat_evidence *known, const evobeat_candidate *candidate)
{
    return known->has_last_beat ? evobeat_seconds_since_beat(known, candidate) : known->interval;
}

static float untimeliness(const evobeat_evidence *known, const evobeat_candidate *candidate)
{
    return evobeat_min(1.0f, 2.0f * magnitude(expected_since(known, candidate) / known->interval - 1.0f));
}

static float *add_size(const evobeat_evidence *known, const evobeat_candidate *candidate, float background, float *out)
{
    out[0] = known->level;
    out[1] = known->low_level;
    out[2] = known->last_height;
    out[3] = known->recent_peak;
    out[4] = 2.0f * known->noise_level;
    out[5] = 2.0f * evobeat_max(0.0f, background);
    out[6] = 2.0f * known->passed_height;
    out[7] = 2.0f * candidate->before;
    out[8] = 2.0f * candidate->after;
    for (const float *end = out + 9; out != end; out++) {
        *out = contrast(candidate->height, *out);
    }
    *out++ = contrast(candidate->deflection, known->deflection_level);
    *out++ = contrast(candidate->slope, known->slope_level);
    *out++ = contrast(candidate->slope, known->last_slope);
    *out++ = 2.0f * contrast(candidate->slope, 2.0f * candidate->height);
    *out++ = 2.0f * contrast(candidate->deflection, 4.0f * candidate->height);
    return out;
}

static float *add_timing(const evobeat_evidence *known, const evobeat_candidate *candidate, float *out)
{
    const float since = expected_since(known, candidate);
    *out++ = known->has_last_beat ? 0.0f : 1.0f;
    *out++ = 2.0f * contrast(since, 0.5f);
    *out++ = 2.0f * contrast(since, known->interval);
    *out++ = 2.0f * contrast(since, known->last_interval);
    *out++ = untimeliness(known, candidate);
    *out++ = 2.0f * contrast(known->interval, 0.8f);
    *out++ = 2.0f * known->irregularity;
    return out;
}

static void add_rival(const evobeat_evidence *known, const evobeat_candidate *candidate, const evobeat_candidate *rival,
                      float *out)
{
    if (rival == NULL) {
        out[0] = 1.0f;
        out[1] = out[2] = out[3] = out[4] = out[5] = 0.0f;
        return;
    }
    out[0] = contrast(candidate->height, rival->height);
    out[1] = contrast(candidate->slope, rival->slope);
    out[2] = 4.0f * seconds(rival->place - candidate->place);
    out[3] = rival->likeness;
    out[4] = rival->familiarity * rival->likeness * (1.0f - magnitude(rival->height_of_like));
    out[5] = untimeliness(known, rival);
}

void evobeat_evidence_of(evobeat_evidence *known, const evobeat_candidate *candidate, const evobeat_candidate *rival,
                         float background, float *out)
{
    const float age = seconds(candidate->place - known->last_place);
    known->recent_peak = evobeat_max(candidate->height, known->recent_peak / (1.0f + age));
    known->last_place = candidate->place;
    out = add_timing(known, candidate, add_size(known, candidate, background, out));
    *out++ = candidate->likeness;
    *out++ = candidate->familiarity;
    *out++ = candidate->height_of_like;
    *out++ = known->usual_likeness;
    *out++ = known->last_likeness;
    *out++ = known->last_confidence;
    *out++ = known->passed_confidence;
    *out++ = 2.0f * known->doubt;
    *out++ = known->beats_seen;
    add_rival(known, candidate, rival, out);
}

/* One huge artefact must not hide the beats that follow it. */
static void follow(float *mean, float value, float pace)
{
    *mean += (evobeat_min(value, 3.0f * *mean) - *mean) * pace;
}

static void accept(evobeat_evidence *known, const evobeat_candidate *beat, float confidence)
{
    const float since = evobeat_seconds_since_beat(known, beat);
    /* The first beats, and the first after a silence, say more about the present than the memory does. */
    const float pace = since > LONG_SILENCE ? 0.4f : 0.12f + 0.2f * (1.0f - known->beats_seen);
    follow(&known->level, beat->height, pace);
    follow(&known->deflection_level, beat->deflection, pace);
    follow(&known->slope_level, beat->slope, pace);
    follow(&known->low_level, beat->height, beat->height < known->low_level ? 0.4f : 0.04f);
    known->noise_level = evobeat_max(known->noise_level * 0.95f, known->level * 0.01f);
    if (since < LONG_SILENCE) {
        known->irregularity += (magnitude(contrast(since, known->last_interval)) * 2.0f - known->irregularity) * 0.1f;
        follow(&known->interval, since, pace);
        known->last_interval = since;
    }
    known->usual_likeness += (beat->likeness - known->usual_likeness) * pace;
    known->beats_seen = evobeat_min(1.0f, known->beats_seen + 0.125f);
    known->has_last_beat = true;
    known->last_mark = beat->place + beat->shift;
    known->last_height = beat->height;
    known->last_slope = beat->slope;
    known->last_likeness = beat->likeness;
    known->last_confidence = confidence;
    known->passed_height = known->passed_confidence = 0.0f;
}

void evobeat_evidence_decided(evobeat_evidence *known, const evobeat_candidate *candidate, float confidence)
{
    const float surprise = (1.0f - magnitude(confidence)) - known->doubt;
    if (confidence > 0.0f) {
        known->doubt += surprise * 0.15f;
        accept(known, candidate, confidence);
        return;
    }
    known->doubt = evobeat_max(known->doubt, known->doubt + surprise * 0.1f);
    const float pace = candidate->height > known->noise_level ? 0.2f : 0.05f;
    known->noise_level += (evobeat_min(candidate->height, 2.0f * known->level) - known->noise_level) * pace;
    known->passed_height = evobeat_max(known->passed_height, candidate->height);
    known->passed_confidence = evobeat_max(known->passed_confidence, 1.0f + confidence);
}
