#include "evobeat_math.h"

#include "evobeat_templates.h"

#define FORGETTING 0.995f
#define SAME 0.035f
#define TWINS 0.02f

evobeat_template *evobeat_template_of(evobeat_templates *templates, const evobeat_complex *beat)
{
    evobeat_template *const usual = &templates->each[templates->usual];
    evobeat_template *closest = usual;
    evobeat_template *spare = &templates->each[templates->usual == 0 ? 1 : 0];
    float least = EVOBEAT_INFINITY;
    for (evobeat_template *shape = templates->each; shape != templates->each + EVOBEAT_TEMPLATES; shape++) {
        if (shape->weight != 0.0f) {
            /* The usual shape takes a doubtful beat, so that it does not fall apart into near twins. */
            const float difference = evobeat_difference(beat, &shape->qrst) * (shape == usual ? 0.7f : 1.0f);
            if (difference < least) {
                least = difference;
                closest = shape;
            }
        }
        spare = shape != usual && shape->weight < spare->weight ? shape : spare;
    }
    if (least <= SAME + evobeat_min(2.0f * templates->scatter, 0.1f) || usual->weight == 0.0f) {
        return closest;
    }
    spare->weight = 0.0f;
    return spare;
}

/* The first beats count fully, so that a new template soon stands for its kind. */
void evobeat_template_learn(evobeat_template *own, const evobeat_complex *beat, float prematurity, float pause,
                            float p_match)
{
    if (own->weight == 0.0f) {
        own->prematurity = own->pause = 1.0f;
    }
    own->weight++;
    const float slow_pace = evobeat_max(0.04f, 1.0f / own->weight);
    const float pace = evobeat_max(0.08f, slow_pace);
    evobeat_blend(own->qrst.size, beat->size, EVOBEAT_SIZES, pace);
    evobeat_blend(own->qrst.qrs, beat->qrs, EVOBEAT_QRS_POINTS, pace);
    evobeat_blend(own->qrst.t_wave, beat->t_wave, EVOBEAT_T_POINTS, pace);
    own->qrst.qrs_energy = evobeat_energy(own->qrst.qrs, EVOBEAT_QRS_POINTS);
    evobeat_follow(&own->prematurity, evobeat_min(prematurity, 1.2f), slow_pace);
    evobeat_follow(&own->pause, evobeat_min(pause, 2.5f), slow_pace);
    evobeat_follow(&own->p_match, p_match, slow_pace);
}

/* The usual beat is common, on time and sharp. In bigeminy, the last two decide. */
static float claim_to_be_usual(const evobeat_template *shape)
{
    const float timely = evobeat_min(shape->prematurity, 1.0f) / evobeat_max(1.0f, root(shape->pause));
    const float bluntness = shape->qrst.size[EVOBEAT_BLUNTNESS];
    return shape->weight * (timely * timely) * (timely * timely) / (bluntness * bluntness + EVOBEAT_TINY);
}

void evobeat_templates_learned(evobeat_templates *templates, evobeat_template *own, float own_difference,
                               float beat_difference, bool on_time)
{
    evobeat_template *usual = &templates->each[templates->usual];
    if (own == usual || (on_time && beat_difference < 0.25f)) {
        evobeat_follow(&templates->scatter, evobeat_min(beat_difference, 4.0f * templates->scatter + 0.01f), 0.08f);
    }
    if (own != usual && own_difference < TWINS && own->prematurity > 0.92f) {
        usual->weight += own->weight;
        own->weight = 0.0f;
    }
    templates->all_weight = 0.0f;
    for (uint32_t i = 0; i < EVOBEAT_TEMPLATES; i++) {
        evobeat_template *shape = &templates->each[i];
        shape->weight = shape->weight < 1e-3f ? 0.0f : shape->weight * FORGETTING;
        templates->all_weight += shape->weight;
        if (shape != usual && shape->weight > 0.0f && claim_to_be_usual(shape) > 1.2f * claim_to_be_usual(usual)) {
            usual = shape;
            templates->usual = i;
        }
    }
}
