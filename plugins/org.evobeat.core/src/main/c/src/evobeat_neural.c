#include "evobeat_math.h"

#include "evobeat_model.h"

#define INPUT_LIMIT 1e9f
#define PAIR_OUTPUTS 3

static float encode(const evobeat_input *input, float cell)
{
    const float x = input->value >= 0.0f ? (cell == input->value ? 1.0f : 0.0f) : is_finite(cell) ? cell : input->usual;
    const float scaled = (x - input->offset) * input->scale;
    return scaled > INPUT_LIMIT ? INPUT_LIMIT : scaled < -INPUT_LIMIT ? -INPUT_LIMIT : scaled;
}

static void run_layer(const evobeat_layer *layer, const float *inputs, float least, float *outputs)
{
    const float *biases = layer->weights + layer->units * layer->span;
    for (uint32_t at = 0; at < layer->length; at++) {
        for (uint32_t unit = 0; unit < layer->units; unit++) {
            const float *weights = layer->weights + unit * layer->span;
            float best = least;
            for (uint32_t place = at * layer->pool; place < (at + 1) * layer->pool; place++) {
                const float value = evobeat_dot(inputs + place * layer->step, weights, layer->span) + biases[unit];
                best = value > best ? value : best;
            }
            *outputs++ = best;
        }
    }
    for (uint32_t i = layer->inputs - layer->side; i < layer->inputs; i++) {
        *outputs++ = inputs[i];
    }
}

static uint32_t largest(const float *values, uint32_t count)
{
    uint32_t best = 0;
    for (uint32_t i = 1; i < count; i++) {
        best = values[i] > values[best] ? i : best;
    }
    return best;
}

/* For arguments up to 0. */
static float exponential(float x)
{
    if (!(x > -60.0f)) {
        return 0.0f;
    }
    const int32_t twos = (int32_t)(x * 1.442695f - 0.5f);
    const float r = x - (float)twos * 0.6933594f + (float)twos * 0.00021219444f;
    const float tail = 1.0f / 24.0f + r * (1.0f / 120.0f + r * (1.0f / 720.0f));
    const union {
        uint32_t bits;
        float value;
    } power = {(uint32_t)(twos + 127) << 23};
    return (1.0f + r * (1.0f + r * (0.5f + r * (1.0f / 6.0f + r * tail)))) * power.value;
}

static void divide_by_sum(float *values, uint32_t count)
{
    float sum = 0.0f;
    for (uint32_t i = 0; i < count; i++) {
        sum += values[i];
    }
    for (uint32_t i = 0; i < count; i++) {
        values[i] /= sum;
    }
}

EVOBEAT_APART void run_network(const evobeat_neural_network *network, const float *inputs, float *probabilities)
{
    float hidden[2][EVOBEAT_WIDEST];
    const evobeat_layer *last = &network->layers[network->layer_count - 1];
    for (uint32_t at = 0; at + 1 < network->layer_count; at++) {
        run_layer(&network->layers[at], inputs, 0.0f, hidden[at % 2]);
        inputs = hidden[at % 2];
    }
    run_layer(last, inputs, -EVOBEAT_INFINITY, probabilities);
    const float top = probabilities[largest(probabilities, last->units)];
    for (uint32_t i = 0; i < last->units; i++) {
        probabilities[i] = probabilities[i] == top ? 1.0f : exponential(probabilities[i] - top);
    }
    divide_by_sum(probabilities, last->units);
}

void evobeat_scores(const evobeat_classifier *classifier, const float *features, float scores[EVOBEAT_OUTPUTS])
{
    float inputs[EVOBEAT_INPUTS];
    for (uint32_t i = 0; i < EVOBEAT_INPUTS; i++) {
        inputs[i] = encode(&classifier->inputs[i], features[classifier->inputs[i].feature]);
    }
    run_network(&classifier->network, inputs, scores);
    if (classifier->pair_count == 0 || scores[largest(scores, EVOBEAT_OUTPUTS)] >= classifier->sure_enough) {
        return;
    }
    for (uint32_t i = 0; i < EVOBEAT_OUTPUTS; i++) {
        scores[i] *= classifier->main_weight;
    }
    for (uint32_t at = 0; at < classifier->pair_count; at++) {
        const evobeat_pair *pair = &classifier->pairs[at];
        float own[PAIR_OUTPUTS];
        run_network(&pair->network, inputs, own);
        scores[pair->first] += pair->weight * own[0];
        scores[pair->second] += pair->weight * own[1];
    }
    divide_by_sum(scores, EVOBEAT_OUTPUTS);
}

uint16_t evobeat_classify(const evobeat_classifier *classifier, const float *features)
{
    float scores[EVOBEAT_OUTPUTS];
    evobeat_scores(classifier, features, scores);
    return classifier->labels[largest(scores, EVOBEAT_OUTPUTS)];
}
