#include "spaces/routes/track.h"

#include "core/memory.h"

enum {
    LEAST_ROOM = 32
};

bool anneal_track_grow(anneal_track *track, int32_t count) {
    float **arrays[] = {&track->x,      &track->y,       &track->arc,       &track->leave,
                        &track->latest, &track->load_to, &track->length_to, &track->length_back};
    size_t room = LEAST_ROOM;
    while (room < (size_t)count + 2 + ANNEAL_LANES)
        room *= 2;
    int32_t *block = anneal_allocate_aligned((ANNEAL_COUNT_OF(arrays) + 1) * room, sizeof(float));
    if (!block)
        return false;
    const size_t used = (size_t)track->room * sizeof(float);
    for (size_t i = 0; i < ANNEAL_COUNT_OF(arrays); i++) {
        float *array = (float *)(void *)(block + (i + 1) * room);
        if (used > 0)
            memcpy(array, *arrays[i], used);
        *arrays[i] = array;
    }
    if (used > 0)
        memcpy(block, track->place, used);
    free(track->place);
    track->place = block;
    track->room = (int32_t)room;
    return true;
}

void anneal_track_release(anneal_track *track) {
    free(track->place);
}

void anneal_track_settle(anneal_track *track, const anneal_sketch *sketch) {
    const int32_t *place = track->place;
    float load = 0;
    float length = 0;
    float back = 0;
    float service = 0;
    for (int32_t i = 0; i <= track->count + 1; i++) {
        const anneal_spot *spot = &sketch->spots[place[i]];
        load += spot->demand;
        service += spot->service;
        track->x[i] = spot->x;
        track->y[i] = spot->y;
        track->load_to[i] = load;
        track->length_to[i] = length;
        track->length_back[i] = back;
        if (i > track->count)
            break;
        track->arc[i] = anneal_sketch_link(sketch, place[i], place[i + 1], i == track->count);
        length += track->arc[i];
        back +=
            sketch->symmetric ? track->arc[i] : anneal_sketch_arc(sketch, place[i + 1], place[i]);
    }
    track->load = load;
    track->length = length;
    track->service = service;
    track->late = 0;
    if (sketch->timed)
        anneal_track_time(track, sketch);
}

ANNEAL_INLINE float latest_arrival(const anneal_spot *spot, float arc, float latest_at_next) {
    return anneal_larger(anneal_smaller(latest_at_next - (arc + spot->service), spot->due),
                         spot->ready);
}

/* Both directions in one loop, so that their chains of dependent sums overlap. Returns when the
 * vehicle is done. */
static float time_between(anneal_track *track, const anneal_spot *spots, float opens,
                          float closes) {
    const int32_t count = track->count;
    float clock = opens;
    float latest = closes;
    float late = 0;
    track->leave[0] = opens;
    track->latest[count + 1] = closes;
    for (int32_t i = 1, back = count; i <= count; i++, back--) {
        clock += track->arc[i - 1];
        late += anneal_spot_serve(&spots[track->place[i]], &clock);
        track->leave[i] = clock;
        latest = latest_arrival(&spots[track->place[back]], track->arc[back], latest);
        track->latest[back] = latest;
    }
    clock += track->arc[count];
    track->late = late + anneal_surplus(clock, closes);
    return clock;
}

void anneal_track_time(anneal_track *track, const anneal_sketch *sketch) {
    const anneal_spot *depot = &sketch->spots[track->place[0]];
    const float closes = sketch->open ? INFINITY : depot->due;
    const float done = time_between(track, sketch->spots, depot->ready, closes);
    if (sketch->max_duration == INFINITY || track->count == 0)
        return;
    /* A limit on duration narrows the depot's hours to those that this route could use. Its
     * lateness stays that against the true hours, so as never to overrate the penalty. */
    const float late = track->late;
    const float last_start = anneal_larger(track->latest[1] - track->arc[0], depot->ready);
    time_between(track, sketch->spots, anneal_larger(depot->ready, done - sketch->max_duration),
                 anneal_smaller(closes, last_start + sketch->max_duration));
    track->late = late;
}

void anneal_track_retime(anneal_track *track, const anneal_sketch *sketch, int32_t position) {
    float clock = track->leave[position - 1];
    for (int32_t i = position; i <= track->count; i++) {
        clock += track->arc[i - 1];
        anneal_spot_serve(&sketch->spots[track->place[i]], &clock);
        if (i > position && clock == track->leave[i])
            break;
        track->leave[i] = clock;
    }
    float latest = track->latest[position + 1];
    for (int32_t i = position; i > 0; i--) {
        latest = latest_arrival(&sketch->spots[track->place[i]], track->arc[i], latest);
        if (i < position && latest == track->latest[i])
            break;
        track->latest[i] = latest;
    }
}
