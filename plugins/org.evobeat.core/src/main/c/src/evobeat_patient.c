#include "evobeat_math.h"

#include "evobeat_features.h"
#include "evobeat_patient.h"

#define ONSET_POINTS 9
#define SLOPES (EVOBEAT_QRS_POINTS - 1)

void evobeat_patient_start(evobeat_patient *patient)
{
    evobeat_rhythm_start(&patient->rhythm);
    patient->templates.scatter = patient->slope_scatter = 0.01f;
    patient->p_steadiness = 0.5f;
}

/* The root of the mean squared distance. */
static float distance(const float *one, const float *other, uint32_t count)
{
    return root(evobeat_squared_distance(one, other, count) / (float)count);
}

static float correlation(float product, float energy, float other_energy)
{
    return product / (root(energy) * root(other_energy) + EVOBEAT_TINY);
}

static float match(const float *one, const float *other, uint32_t count)
{
    return correlation(evobeat_dot(one, other, count), evobeat_energy(one, count), evobeat_energy(other, count));
}

/* How far a QRS complex reaches from its first points, upwards and downwards. */
static void reach(const float *wave, float reaches[2])
{
    const float level = (wave[0] + wave[1] + wave[2]) / 3.0f;
    float up = 0.0f;
    float down = 0.0f;
    for (uint32_t i = 0; i < EVOBEAT_QRS_POINTS; i++) {
        const float height = wave[i] - level;
        if (height > up) {
            up = height;
        } else if (-height > down) {
            down = -height;
        }
    }
    reaches[0] = up;
    reaches[1] = down;
}

static void describe_qrs(const evobeat_complex *beat, const evobeat_complex *usual, float *row)
{
    row[QRS_WIDTH] = beat->size[EVOBEAT_WIDTH];
    row[WIDTH_RATIO] = beat->size[EVOBEAT_WIDTH] / usual->size[EVOBEAT_WIDTH];
    row[BLUNTNESS] = beat->size[EVOBEAT_BLUNTNESS];
    row[USUAL_BLUNTNESS] = usual->size[EVOBEAT_BLUNTNESS];
    row[BLUNTNESS_RATIO] = beat->size[EVOBEAT_BLUNTNESS] / usual->size[EVOBEAT_BLUNTNESS];
    row[HEIGHT_RATIO] = beat->size[EVOBEAT_HEIGHT] / usual->size[EVOBEAT_HEIGHT];
    row[AREA_RATIO] = beat->size[EVOBEAT_AREA] / usual->size[EVOBEAT_AREA];
    row[SLOPE_RATIO] = beat->size[EVOBEAT_SLOPE] / usual->size[EVOBEAT_SLOPE];
    row[QRS_MATCH] =
        correlation(evobeat_dot(beat->qrs, usual->qrs, EVOBEAT_QRS_POINTS), beat->qrs_energy, usual->qrs_energy);
    row[QRS_DIFFERENCE] = evobeat_difference(beat, usual);
    const float energy = beat->qrs_energy + usual->qrs_energy + EVOBEAT_TINY;
    const uint32_t end = EVOBEAT_QRS_POINTS - ONSET_POINTS;
    row[ONSET_DIFFERENCE] = evobeat_squared_distance(beat->qrs, usual->qrs, ONSET_POINTS) / energy;
    row[END_DIFFERENCE] = evobeat_squared_distance(&beat->qrs[end], &usual->qrs[end], ONSET_POINTS) / energy;
    float reaches[2];
    float usual_reaches[2];
    reach(beat->qrs, reaches);
    reach(usual->qrs, usual_reaches);
    const uint32_t side = usual_reaches[0] >= usual_reaches[1] ? 0 : 1;
    row[MAIN_WAVE] = reaches[side] / (usual_reaches[side] + EVOBEAT_TINY);
    row[OPPOSITE_WAVE] = (reaches[1 - side] - usual_reaches[1 - side]) / usual->size[EVOBEAT_HEIGHT];
}

/* Compares the steps from each point to the next, which a sloping baseline hardly changes. Gives their mismatch. */
static float describe_slopes(const float *beat, const float *usual, float *row)
{
    float product = 0.0f;
    float energy = 0.0f;
    float usual_energy = 0.0f;
    float squares = 0.0f;
    for (uint32_t i = 0; i < SLOPES; i++) {
        const float slope = beat[i + 1] - beat[i];
        const float usual_slope = usual[i + 1] - usual[i];
        product += slope * usual_slope;
        energy += slope * slope;
        usual_energy += usual_slope * usual_slope;
        squares += (slope - usual_slope) * (slope - usual_slope);
    }
    row[SLOPE_DIFFERENCE] = squares / (energy + usual_energy + EVOBEAT_TINY);
    return 1.0f - correlation(product, energy, usual_energy);
}

static void describe_neighbours(evobeat_patient *patient, const evobeat_complex *beat, const evobeat_waves *next,
                                const evobeat_complex *usual, float *row)
{
    row[PREVIOUS_DIFFERENCE] = row[NEIGHBOUR_DIFFERENCE] = patient->from_previous;
    row[NEIGHBOURS_ODDNESS] = patient->previous_difference;
    row[NEXT_P_MATCH] = EVOBEAT_MISSING;
    if (next != NULL) {
        patient->from_previous = evobeat_difference(beat, &next->qrst);
        row[NEIGHBOUR_DIFFERENCE] = evobeat_min(row[PREVIOUS_DIFFERENCE], patient->from_previous);
        row[NEIGHBOURS_ODDNESS] = evobeat_min(patient->previous_difference, evobeat_difference(&next->qrst, usual));
        row[NEXT_P_MATCH] = match(next->p_wave, patient->usual_p, EVOBEAT_P_POINTS);
    }
    patient->previous_difference = row[QRS_DIFFERENCE];
}

/* Gives the T wave's distance from the usual one. */
static float describe_t(const evobeat_complex *beat, const evobeat_complex *usual, float *row)
{
    const float change = distance(beat->t_wave, usual->t_wave, EVOBEAT_T_POINTS);
    row[T_MATCH] = match(beat->t_wave, usual->t_wave, EVOBEAT_T_POINTS);
    row[T_DIFFERENCE] = change / usual->size[EVOBEAT_HEIGHT];
    row[T_HEIGHT] =
        root(evobeat_energy(beat->t_wave, EVOBEAT_T_POINTS) / EVOBEAT_T_POINTS) / beat->size[EVOBEAT_HEIGHT];
    /* A ventricle that is excited the wrong way round also recovers the wrong way round. */
    const float shift = (evobeat_sum(beat->t_wave, EVOBEAT_T_POINTS) - evobeat_sum(usual->t_wave, EVOBEAT_T_POINTS)) /
                        (EVOBEAT_T_POINTS * usual->size[EVOBEAT_HEIGHT]);
    row[DISCORDANCE] = beat->size[EVOBEAT_NET_AREA] > usual->size[EVOBEAT_NET_AREA] ? -shift : shift;
    return change;
}

static void describe_own_shape(const evobeat_template *own, const evobeat_complex *usual, float *row)
{
    row[SHAPE_PREMATURITY] = own->prematurity;
    row[SHAPE_PAUSE] = own->pause;
    row[SHAPE_P_MATCH] = own->p_match;
    row[SHAPE_WIDTH] = own->qrst.size[EVOBEAT_BLUNTNESS] / usual->size[EVOBEAT_BLUNTNESS];
    row[SHAPE_DIFFERENCE] = evobeat_difference(&own->qrst, usual);
    row[SHAPE_T_CHANGE] = distance(own->qrst.t_wave, usual->t_wave, EVOBEAT_T_POINTS) / usual->size[EVOBEAT_HEIGHT];
}

/* The first beat has only itself to be measured against. */
static void meet(evobeat_patient *patient, const evobeat_waves *beat, evobeat_template *own)
{
    evobeat_template_learn(own, &beat->qrst, 1.0f, 1.0f, 1.0f);
    for (uint32_t i = 0; i < EVOBEAT_P_POINTS; i++) {
        patient->usual_p[i] = beat->p_wave[i];
    }
    patient->p_scatter = 0.02f * beat->qrst.size[EVOBEAT_HEIGHT];
    patient->t_scatter = 0.04f * beat->qrst.size[EVOBEAT_HEIGHT];
    patient->known = true;
}

static void follow_scatter(float *scatter, float change, float times, float slack)
{
    evobeat_follow(scatter, evobeat_min(change, times * *scatter + slack), 0.08f);
}

void evobeat_patient_describe(evobeat_patient *patient, const evobeat_waves *beat, const evobeat_waves *next,
                              float *row)
{
    const evobeat_complex *qrst = &beat->qrst;
    const float height = qrst->size[EVOBEAT_HEIGHT];
    const float before = beat->interval_before;
    const float after = next == NULL ? EVOBEAT_MISSING : next->interval_before;
    evobeat_templates *templates = &patient->templates;
    evobeat_rhythm_describe(&patient->rhythm, before, after, row);
    evobeat_template *own = evobeat_template_of(templates, qrst);
    if (!patient->known) {
        meet(patient, beat, own);
    }
    const evobeat_template *usual = &templates->each[templates->usual];
    const float usual_height = usual->qrst.size[EVOBEAT_HEIGHT];
    describe_qrs(qrst, &usual->qrst, row);
    describe_neighbours(patient, qrst, next, &usual->qrst, row);
    const float t_change = describe_t(qrst, &usual->qrst, row);
    const float mismatch = describe_slopes(qrst->qrs, usual->qrst.qrs, row);
    const float p_change = distance(beat->p_wave, patient->usual_p, EVOBEAT_P_POINTS);
    const float t_scatter = patient->t_scatter + 0.004f * usual_height;
    row[P_MATCH] = match(beat->p_wave, patient->usual_p, EVOBEAT_P_POINTS);
    row[P_STEADINESS] = patient->p_steadiness;
    row[NOISE] = beat->noise / height;
    row[RECENT_NOISE] = templates->scatter;
    row[QRS_SURPRISE] = row[QRS_DIFFERENCE] / (templates->scatter + 0.002f);
    row[SLOPE_SURPRISE] = mismatch / (patient->slope_scatter + 0.002f);
    row[P_SURPRISE] = p_change / (patient->p_scatter + 0.002f * usual_height);
    row[T_SURPRISE] = t_change / t_scatter;
    row[WHOLE_SURPRISE] = root(root(row[QRS_SURPRISE]) * t_change / t_scatter);

    const bool on_time = !(row[PREMATURITY] <= EVOBEAT_EARLY);
    evobeat_template_learn(own, qrst, row[PREMATURITY], row[RR_AFTER_TO_BEFORE], row[P_MATCH]);
    describe_own_shape(own, &usual->qrst, row);
    evobeat_templates_learned(templates, own, row[SHAPE_DIFFERENCE], row[QRS_DIFFERENCE], on_time);
    row[SHAPE_SHARE] = (own->weight == 0.0f ? usual : own)->weight / templates->all_weight;

    const bool is_usual = own == usual || row[QRS_DIFFERENCE] < 0.12f;
    /* Where ectopic beats are many, the usual interval can be theirs. A beat after a long one is the sinus node's. */
    if (is_usual && on_time && !(before < 0.93f * patient->rhythm.mean)) {
        patient->p_beats = evobeat_min(25.0f, patient->p_beats + 1.0f);
        evobeat_blend(patient->usual_p, beat->p_wave, EVOBEAT_P_POINTS, 1.0f / patient->p_beats);
        follow_scatter(&patient->p_scatter, p_change, 3.0f, 0.01f * height);
        follow_scatter(&patient->t_scatter, t_change, 3.0f, 0.01f * height);
        follow_scatter(&patient->slope_scatter, mismatch, 4.0f, 0.01f);
        evobeat_follow(&patient->p_steadiness, row[P_MATCH], 0.1f);
    }
    evobeat_rhythm_learn(&patient->rhythm, before, after, is_usual && patient->previous_was_usual);
    patient->previous_was_usual = is_usual;
}
