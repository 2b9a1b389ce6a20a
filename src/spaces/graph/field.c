#include "spaces/graph/field.h"

#include "core/memory.h"

#include <string.h>

static bool is_listed(const edge_list *edges, size_t half) {
    return half % 2 == 0 || edges->ends[half] != edges->ends[half - 1];
}

bool anneal_field_rules_init(field_rules *rules) {
    const edge_list *edges = &rules->graph->edges;
    const size_t halves = rules->energy.edge ? 2 * edges->count : 0;
    const int32_t count = rules->graph->vertex_count;
    rules->first = ANNEAL_NEW(uint32_t, count + 1);
    rules->incident = ANNEAL_NEW(uint32_t, halves);
    if (!rules->first || !rules->incident)
        return false;
    for (size_t half = 0; half < halves; half++)
        rules->first[edges->ends[half]] += is_listed(edges, half);
    for (int32_t vertex = 0; vertex < count; vertex++)
        rules->first[vertex + 1] += rules->first[vertex];
    for (size_t half = halves; half-- > 0;)
        if (is_listed(edges, half))
            rules->incident[--rules->first[edges->ends[half]]] = (uint32_t)(half / 2);
    return true;
}

void anneal_field_rules_release(field_rules *rules) {
    free(rules->first);
    free(rules->incident);
}

bool anneal_field_init(field *state, const field_rules *rules) {
    *state = (field){.rules = rules, .counts = ANNEAL_NEW(int32_t, rules->energy.label_count)};
    return state->counts && anneal_labeling_init(&state->labels, rules->graph->vertex_count);
}

void anneal_field_release(field *state) {
    anneal_labeling_release(&state->labels);
    free(state->counts);
}

void anneal_field_count(field *state) {
    memset(state->counts, 0, (size_t)state->rules->energy.label_count * sizeof *state->counts);
    for (int32_t vertex = 0; vertex < state->labels.count; vertex++)
        state->counts[state->labels.label[vertex]]++;
}

/* Leaves out the edges whose other end is `counted`, or is above `last`. */
static double sum_terms(const field *state, int32_t vertex, int32_t counted, int32_t last) {
    const field_rules *rules = state->rules;
    const anneal_energy *energy = &rules->energy;
    const edge_list *edges = &rules->graph->edges;
    const int32_t *label = state->labels.label;
    double sum = energy->vertex ? energy->vertex(vertex, label[vertex], energy->data) : 0;
    for (uint32_t slot = rules->first[vertex]; slot < rules->first[vertex + 1]; slot++) {
        const size_t edge = rules->incident[slot];
        const int32_t from = edges->ends[2 * edge];
        const int32_t to = edges->ends[2 * edge + 1];
        const int32_t other = from == vertex ? to : from;
        if (other != counted && other <= last)
            sum += energy->edge(edge, edge_list_weight(edges, edge), label[from], label[to],
                                energy->data);
    }
    return sum;
}

double anneal_field_terms_so_far(const field *state, int32_t vertex) {
    return sum_terms(state, vertex, -1, vertex);
}

static double candidate_terms(const field *state) {
    double sum = 0;
    for (int32_t i = 0; i < state->changed; i++)
        sum += sum_terms(state, state->vertices[i], i ? state->vertices[0] : -1, INT32_MAX);
    return sum;
}

/* Doing it twice changes nothing. */
static void exchange_labels(field *state) {
    for (int32_t i = 0; i < state->changed; i++) {
        int32_t *label = &state->labels.label[state->vertices[i]];
        const int32_t old = *label;
        *label = state->new_labels[i];
        state->new_labels[i] = old;
        state->counts[old]--;
        state->counts[*label]++;
    }
}

double anneal_field_try(field *state) {
    const anneal_energy *energy = &state->rules->energy;
    const double before = candidate_terms(state);
    exchange_labels(state);
    const double after = candidate_terms(state);
    state->new_whole =
        energy->whole ? energy->whole(state->labels.label, state->counts, energy->data) : 0;
    exchange_labels(state);
    state->change = (after - before) + (state->new_whole - state->whole);
    return state->change;
}

void anneal_field_commit(field *state) {
    exchange_labels(state);
    for (int32_t i = 0; i < state->changed; i++)
        anneal_labeling_set(&state->labels, state->vertices[i],
                            state->labels.label[state->vertices[i]]);
    state->energy += state->change;
    state->whole = state->new_whole;
}
