/* The kernels' way in: from a band of states to blocks. Each file below builds on those above. */
#include "polygas_solvers.h"

#include "polygas_partners.h"

#include "polygas_viscosity.h"

#include "polygas_heat.h"

#include "polygas_diffusion.h"

#include "polygas_fluxes.h"

#include "polygas_multi.h"

#include "polygas_dense.h"

#include "polygas_outputs.h"

/* mole_fractions, but quick for fractions that are plainly good. */
static const char *normalise(const polygas_model *m, const double *fractions, polygas_basis basis,
                             double *x)
{
#if LANES > 1
    size_t whole = m->species / LANES, rest = m->species % LANES, width = whole + (rest > 0);
    const vec *per_mass = basis == POLYGAS_MASS_FRACTIONS ? (const vec *)m->moles_per_mass : NULL;
    vec zero = {0}, moles = zero, positive = zero, least = zero, last = zero;
    bits huge = {0};
    UNROLLED_FOR (lane, LANES - 1)
        last[lane] = lane < rest ? fractions[whole * LANES + lane] : 0;
    for (size_t i = 0; i < width; i++) {
        const vec *given = i < whole ? (const vec *)fractions + i : &last;
        huge |=
            (*(const bits *)given & POLYGAS_HUGE_BITS) + (UINT64_C(1) << 56); /* into the sign */
        vec amount = GREATER(*given, zero);
        least = LESSER(*given, least);
        positive += amount;
        if (per_mass)
            amount *= per_mass[i];
        moles += ((vec *)x)[i] = amount;
    }
    uint64_t any_huge = 0;
    UNROLLED_FOR (lane, LANES)
        any_huge |= huge[lane] >> 63;
    double total = sum_of_lanes(&moles), scale = 1 / total;
    if (!any_huge && !m->any_charged && total > 1e-100 && total < 1e100 &&
        -sum_of_lanes(&least) <= m->negative_tolerance * sum_of_lanes(&positive)) {
        for (size_t i = 0; i < width; i++)
            ((vec *)x)[i] *= scale;
        return NULL;
    }
#endif
    for (size_t k = m->species; k < m->padded_species; k++)
        x[k] = 0;
    return mole_fractions(m, fractions, basis, x);
}

/* About how many species are partners. Only speed depends on it, so the fractions are unchecked. */
static size_t count_present(const polygas_model *m, const double *fractions)
{
    size_t count = 0;
#if LANES > 1
    bits counts = {0};
    for (size_t i = 0; i < m->species / LANES; i++)
        counts -= (bits)(((const vec *)fractions)[i] > m->partner_threshold / 4);
    UNROLLED_FOR (lane, LANES)
        count += counts[lane];
#endif
    for (size_t k = LANES > 1 ? m->species / LANES * LANES : 0; k < m->species; k++)
        count += fractions[k] > m->partner_threshold / 4;
    return count;
}

/* A band's states lie scattered through the caller's arrays. */
INLINE void prefetch_state(const polygas_model *m, const polygas_call *call, size_t state)
{
    PREFETCH(call->T + state);
    PREFETCH(call->P + state);
    for (size_t k = 0; k < m->species; k += 8) {
        PREFETCH(call->fractions + state * m->species + k);
        if (call->arrays->mix_diff)
            PREFETCH(call->arrays->mix_diff + state * m->species + k);
    }
}

/* Puts the band's state `index` in place `s`, or refuses it. */
static int add_state(const block *b, block_states *states, const polygas_band *band, size_t index,
                     size_t s)
{
    const polygas_model *m = b->model;
    polygas_call *call = b->call;
    size_t state = band->states[index];
    double *x = species_of(b, states->species_x, s);
    if (index + BLOCK < band->count)
        prefetch_state(m, call, band->states[index + BLOCK]);
    if (normalise(m, call->fractions + state * m->species, call->basis, x) ||
        (call->arrays->fluxes && !gradients_are_finite(m, call->arrays, state))) {
        refuse(m, call, state);
        return 0;
    }
    states->index[s] = state;
    states->fraction[s] = band->fraction[index];
    states->T[s] = call->T[state];
    states->P[s] = call->P[state];
    return 1;
}

/* The states take turns, so that the sums of one class do not wait for each other. */
INLINE void sum_by_class(const block *b, vec *class_x, const size_t count)
{
    const size_t *class_of = b->model->class_of;
    const size_t species = b->model->padded_species, classes = b->model->padded_classes;
    const double *x = b->states->species_x;
    EACH_SPECIES (k) {
        double *sum = (double *)class_x + class_of[k];
        UNROLLED_FOR (s, count)
            sum[s * classes] += x[s * species + k];
    }
}

static void prepare(block *b, block_states *states)
{
    const polygas_model *m = b->model;
    b->size = b->count * b->width;
    vec *class_x = memset(new_vectors(b, 1), 0, b->size * sizeof(vec));
    if (b->count == 1)
        sum_by_class(b, class_x, 1);
    else
        sum_by_class(b, class_x, BLOCK);
    EACH_STATE (s) {
        means_of(m, fractions_of(b, s), m->mass, 1, states->mean_mass + s);
        states->power[s] =
            m->node_power[b->node] * exp((m->exponent - 1) * m->step * states->fraction[s]);
        states->dense_factor[s] = 1;
    }
    b->class_x = class_x;
    b->mass = from_table(b, CLASS_MASS);
    b->x = has_traces(b) ? faded(b) : class_x;
    choose_columns(b, b->x);
}

static void evaluate_band(const polygas_model *model, polygas_call *call, const polygas_band *band)
{
    block_states states;
    residuals dense[BLOCK];
    block b;
    b.model = model, b.call = call, b.states = &states, b.node = band->node;
    b.width = model->padded_classes / LANES, b.slot_floats = model->slot_floats;
    for (int kind = 0; kind < CLASS_TABLES; kind++)
        b.tables[kind] =
            model->by_class[kind] + (kind < C_ROT ? 0 : b.node * model->padded_classes);
    gathered_partners gathered;
    gathered.count = 0;
    gathered.work_before = gathered.work_after = call->work.high;
    for (size_t next = 0; next < band->count; release(&b, states.species_x)) {
        /* A block is full or single. With half of one left, repeating a state fills it. */
        size_t found = 0, last = next;
        b.count = band->count - next >= BLOCK / 2 ? BLOCK : 1;
        states.species_x = new_by_species(&b);
        while (found < b.count && next < band->count)
            if (add_state(&b, &states, band, next++, found))
                found++, last = next - 1;
        if (!found)
            break;
        while (found < b.count)
            add_state(&b, &states, band, last, found++);
        call->work.high = gathered.work_after;
        prepare(&b, &states);
        for (size_t s = 0; model->dense && s < b.count; s++) {
            dense[s] = residuals_of(model, states.T[s], states.P[s], states.mean_mass[s],
                                    fractions_of(&b, s));
            states.dense_factor[s] = dense[s].diffusion_factor;
        }
        write_outputs(&b, &gathered, model->dense ? dense : NULL);
    }
}
